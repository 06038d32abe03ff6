; The two ways to reach the screen: codes in the output stream, and requests.

VDU_CLEAR_TEXT          equ 12
VDU_CLEAR_GRAPHICS      equ 16
VDU_COLOUR              equ 17  ; colour
VDU_GRAPHICS_COLOUR     equ 18  ; action, colour
VDU_PALETTE             equ 19  ; logical, physical, red, green, blue
VDU_MODE                equ 22  ; mode
VDU_DEFINE              equ 23  ; what, and eight more bytes
VDU_PLOT                equ 25  ; kind, x word, y word
VDU_ORIGIN              equ 29  ; x word, y word
VDU_TAB                 equ 31  ; column, row

; The kind of a PLOT is a shape, plus an ink, plus PLOT_ABSOLUTE if need be.
PLOT_LINE               equ 0
PLOT_OPEN_LINE          equ 8   ; without its last point
PLOT_POINT              equ 64
PLOT_RECTANGLE          equ 96
PLOT_FLOOD              equ 128
PLOT_CIRCLE             equ 144
PLOT_BLOCK_MOVE         equ 184
PLOT_ELLIPSE            equ 192
PLOT_FILLED             equ 8   ; added to a circle or an ellipse
PLOT_MOVE               equ 0
PLOT_DRAW               equ 1
PLOT_COPY               equ 2   ; a block move that leaves the original
PLOT_ABSOLUTE           equ 4
ABSOLUTE_BIT            equ 2

; A request is made with its number in A. The answer is an integer in DE:HL.
SCREEN_POS              equ 0
SCREEN_VPOS             equ 1
SCREEN_MODE             equ 2   ; -1 if there is no VDU driver at all
SCREEN_POINT            equ 3   ; HL -> the words x and y
SCREEN_TINT             equ 4   ; the same; the answer is &BBGGRR
SCREEN_MOUSE            equ 5   ; H = 3 for x, 2 for y or 1 for the buttons
SCREEN_ADVAL            equ 6   ; DE:HL = the argument

; These two wait for a little while, and answer 0 once they are done.
SCREEN_SOUND            equ 7   ; HL -> SOUND's four words
SCREEN_WAIT             equ 8   ; DE:HL = centiseconds, or -1 for the next
                                ; frame; the answer is what remains

SCREEN_CHARACTER        equ 9   ; the one at the text cursor
