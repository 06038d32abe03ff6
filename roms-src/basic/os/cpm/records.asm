; Bytes in and out of an open file, through its one-record buffer.
; C is the channel. One from 128 up belongs to a host.

; Out:  A = the next byte, or 0 and carry at the end
os_get_byte:
        bit 7,c
        jr nz,_from_host
        call keep_registers
        call open_block
        call block_at_end
        ld a,0
        ret c
        call next_byte_place
        ld a,(hl)
        ret
_from_host:
        call hook_get_byte
        jp check_hook

; In:   A = the byte
os_put_byte:
        call keep_registers
        push af
        call open_block
        bit IS_WRITABLE,a
        jr z,error_read_only
        call next_byte_place
        pop af
        ld (hl),a
        ld a,(ix+BLOCK_STATE)
        or 0 or (1 shl BUFFER_CHANGED) or (1 shl DIRECTORY_IS_STALE)
        ld (ix+BLOCK_STATE),a
        call block_at_end
        ret nc
        call load_pointer

; In:   HL:A = the length for the block at IX
store_length:
        ld (ix+BLOCK_LENGTH),a
        ld (ix+BLOCK_LENGTH+1),l
        ld (ix+BLOCK_LENGTH+2),h
        ret

error_read_only:
        fail 193, "Not open for update"

; Out:  carry if there is no next byte
os_at_end:
        call keep_registers
        call open_block

; In:   IX = a block
; Out:  carry if its pointer has reached its length
; Uses: A, DE, HL
block_at_end:
        call load_pointer
        ld e,(ix+BLOCK_LENGTH+1)
        ld d,(ix+BLOCK_LENGTH+2)
        cp (ix+BLOCK_LENGTH)
        sbc hl,de
        ccf
        ret

; Out:  DE:HL = EXT#
os_get_length:
        ld de,BLOCK_LENGTH - BLOCK_POINTER
        jr get_position

; Out:  DE:HL = PTR#
os_get_pointer:
        ld de,0
get_position:
        push ix
        call open_block
        add ix,de
        call load_pointer
        ld e,h
        ld h,l
        ld l,a
        pop ix
        ret

; In:   DE:HL = PTR#. Anything beyond the largest file becomes just that.
os_set_pointer:
        bit 7,c
        jr nz,_on_host
        call keep_registers
        call open_block
        ld a,d
        or a
        ld a,l
        ld l,h
        ld h,e
        jr z,store_pointer
        ld h,$FF
        jr store_pointer
_on_host:
        call hook_set_pointer
        jp check_hook

; Out:  HL:A = the pointer of the block at IX
load_pointer:
        ld a,(ix+BLOCK_POINTER)
        ld l,(ix+BLOCK_POINTER+1)
        ld h,(ix+BLOCK_POINTER+2)
        ret

; In:   HL:A = the pointer for the block at IX
store_pointer:
        ld (ix+BLOCK_POINTER),a
        ld (ix+BLOCK_POINTER+1),l
        ld (ix+BLOCK_POINTER+2),h
        ret

; Bring the byte at the pointer into the buffer, and step the pointer.
; In:   IX = a block
; Out:  HL = the byte's address; no carry
; Uses: AF, BC, DE
next_byte_place:
        call load_pointer
        rla
        adc hl,hl
        jr c,error_disk_full            ; a file has at most 65,536 records
        ld e,(ix+FCB_RECORD)
        ld d,(ix+FCB_RECORD+1)
        sbc hl,de
        jr z,_in_buffer
        add hl,de
        push hl
        bit BUFFER_CHANGED,(ix+BLOCK_STATE)
        call nz,write_record
        pop hl
        call read_record
_in_buffer:
        call load_pointer
        ld c,a
        inc a
        jr nz,_stepped
        inc hl
_stepped:
        call store_pointer
        ld a,c
        and RECORD_SIZE - 1

; In:   IX = a block, A = an offset in its buffer
; Out:  HL = that address
; Uses: AF, DE
buffer_place:
        add a,BLOCK_BUFFER
        ld e,a
        ld d,0
        push ix
        pop hl
        add hl,de
        ret

; Read record HL. One that has never been written is all zeros.
; In:   IX = a block
; Uses: AF, BC, DE, HL
read_record:
        ld (ix+FCB_RECORD),l
        ld (ix+FCB_RECORD+1),h
        ld a,BDOS_READ_RANDOM
        call transfer_record
        ret z
        xor a
        call buffer_place
        ld bc,RECORD_SIZE
        jp fill_with_zeros

; Write out the buffer of the block at IX.
; Uses: AF, BC, DE, HL
write_record:
        res BUFFER_CHANGED,(ix+BLOCK_STATE)
        ld a,BDOS_WRITE_RANDOM
        call transfer_record
        ret z
        bit IS_REPLACEMENT,(ix+BLOCK_STATE)
        jr z,error_disk_full
        ld (ix+BLOCK_STATE),0           ; half a program is no use
        ld a,BDOS_DELETE
        call file_function
error_disk_full:
        fail 198, "Disk full"

; Call function A to move a record between the disk and the buffer.
; Out:  Z if it has
transfer_record:
        push af
        xor a
        call buffer_place
        call set_dma
        pop af
        call file_function
        or a
        ret

; In:   HL = where the BDOS is to find and put records
; Uses: AF, BC, DE, HL
set_dma:
        ex de,hl
        ld a,BDOS_SET_DMA
        jp bdos_function
