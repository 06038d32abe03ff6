; Open files. Each channel has a block, which begins with its FCB.
;
; CP/M measures a file in records of 128 bytes. A channel knows the exact length
; of what it writes, but that is rounded up when the file is next opened.

CHANNELS            equ 7

BLOCK_STATE         equ FCB_SIZE            ; 0 if the channel is closed
BLOCK_POINTER       equ BLOCK_STATE + 1     ; three bytes
BLOCK_LENGTH        equ BLOCK_POINTER + 3
BLOCK_BUFFER        equ BLOCK_LENGTH + 3    ; the record that the FCB names
BLOCK_SIZE          equ BLOCK_BUFFER + RECORD_SIZE

; BLOCK_STATE is one more than the way that the file was opened, with these bits.
IS_WRITABLE         equ 1
BUFFER_CHANGED      equ 2
DIRECTORY_IS_STALE  equ 3                   ; records have been written since the last close
IS_REPLACEMENT      equ 4

        private CHANNEL_BLOCKS, CHANNELS * BLOCK_SIZE

; In:   C = a channel
; Out:  IX = its block; Z if it is closed
; Uses: AF
channel_block:
        push de
        ld ix,CHANNEL_BLOCKS - BLOCK_SIZE
        ld de,BLOCK_SIZE
        ld a,c
_next:
        add ix,de
        dec a
        jr nz,_next
        pop de
        or (ix+BLOCK_STATE)
        ret

; In:   C = a channel, which must be open
; Out:  IX = its block
; Uses: AF
open_block:
        ld a,c
        dec a
        cp CHANNELS
        jr nc,error_invalid_channel
        call channel_block
        ret nz
error_invalid_channel:
        fail 222, "Invalid channel"

; A pattern opens the first file that it matches.
; In:   HL = name, A = OPEN_TO_READ, OPEN_TO_CREATE or OPEN_TO_UPDATE
; Out:  A = the channel, or 0 if there is no such file
os_open:
        call keep_registers
        ld b,a
        ld a,(hl)
        sub CR
        jr nz,_named
        bit 0,b                         ; only OPEN_TO_CREATE is odd
        ret z
_named:
        call name_free_block

; Open the file that a closed block names.
; In:   IX = the block, B = the way, C = its channel
; Out:  A = the channel, or 0 and Z if there is no such file
; Uses: BC, DE, HL
open_named_block:
        push bc
        djnz _existing
        call on_plain_cpm               ; lomem empties the old file, which keeps its host's name
        ld a,BDOS_DELETE
        call z,file_function
        ld a,BDOS_MAKE
        call file_function
        jr nz,_measure
        jp error_disk_full
_existing:
        ld a,BDOS_OPEN
        call file_function
        jr nz,_measure
        pop bc
        xor a
        ret
_measure:
        ld a,BDOS_FILE_SIZE
        call file_function
        ld l,(ix+FCB_RECORD)
        ld h,(ix+FCB_RECORD+1)
        xor a
        rrc (ix+FCB_RECORD+2)
        rr h
        rr l
        rra
        call store_length
        xor a
        ld h,a
        ld l,a
        ld (ix+FCB_RECORD+2),a
        call store_pointer
        call read_record
        pop bc
        inc b
        ld (ix+BLOCK_STATE),b
        ld a,c
        ret

; Find a closed channel, and put a name in its FCB.
; In:   HL = the name, B = the way in which it will be opened
; Out:  C = the channel, IX = its block
; Uses: AF, DE, HL
name_free_block:
        ld c,CHANNELS
_find:
        call channel_block
        jr z,_free
        dec c
        jr nz,_find
        fail 192, "Too many open files"
_free:
        push bc
        call parse_pattern
        pop bc
        ret nc
        bit 0,b
        ret z
        jp error_bad_name

; In:   C = the channel; 0 closes all but SPOOL_CHANNEL and EXEC_CHANNEL
os_close:
        call keep_registers
        ld a,c
        inc a
        ret z                           ; a host's program needs no closing
        dec a
        jr z,_all
        call open_block
_close:
        ld a,(ix+BLOCK_STATE)
        bit IS_REPLACEMENT,a
        jp nz,finish_replacement
        ld (ix+BLOCK_STATE),0           ; closed, whatever goes wrong
        jr save_block
_all:
        ld c,CHANNELS
_channel:
        push bc
        ld hl,(SPOOL_CHANNEL)
        ld a,c
        cp l
        jr z,_spared
        cp h
        call nz,channel_block
        call nz,_close
_spared:
        pop bc
        dec c
        jr nz,_channel
        ret

; Bring the disk up to date with every data file, leaving them open.
save_data_files:
        call keep_registers
        ld c,CHANNELS
_channel:
        push bc
        call channel_block
        call save_block
        pop bc
        dec c
        jr nz,_channel
        ret

; In:   IX = a block, A = its state
; Uses: AF, BC, DE, HL
save_block:
        and 0 or (1 shl BUFFER_CHANGED) or (1 shl DIRECTORY_IS_STALE)
        ret z
        and 1 shl BUFFER_CHANGED
        call nz,write_record
        res DIRECTORY_IS_STALE,(ix+BLOCK_STATE)
        ld a,BDOS_CLOSE
        call file_function
        ret nz
        jp error_disk_full

        assert OPEN_TO_READ = 0
        assert OPEN_TO_CREATE = 1
        assert OPEN_TO_UPDATE = 2
