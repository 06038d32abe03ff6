; How keywords are listed. There is a group for each initial from A to W, which
; starts with its size so that a search can hop over it. An entry is a header
; byte, the letters after the initial, and the token. The header holds the
; number of letters, the keyword's effect on the rest of the line, and the
; WHOLE_WORD flag.

FIRST_INITIAL   equ 'A'
LAST_INITIAL    equ 'W'

KEYWORD_LENGTH  equ $0F
KEYWORD_EFFECT  equ $70
WHOLE_WORD      equ $80         ; not a keyword if more of a name follows

; What the tokeniser expects next, as bits of its state.
AT_STATEMENT    equ 4
AT_LINE_NUMBERS equ 5
MID_STATEMENT   equ 0

; Effects. The last four become the new state.
TRANSPARENT     equ $00         ; the state stays as it was
PSEUDO_VARIABLE equ $10         ; has a second token, for assignment
THEN_NAME       equ $20         ; a name follows, which may spell a keyword
THEN_TEXT       equ $30         ; the rest of the line is left alone
PLAIN           equ $40
THEN_STATEMENT  equ PLAIN + (1 shl AT_STATEMENT)
THEN_LINES      equ PLAIN + (1 shl AT_LINE_NUMBERS)
THEN_BRANCH     equ THEN_STATEMENT or THEN_LINES

; The prompt's commands. Only Acorn's layouts store these bytes in text.
TOKEN_AUTO      equ $C6
TOKEN_DELETE    equ $C7
TOKEN_LOAD      equ $C8
TOKEN_LIST      equ $C9
TOKEN_NEW       equ $CA
TOKEN_OLD       equ $CB
TOKEN_RENUMBER  equ $CC
TOKEN_SAVE      equ $CD
TOKEN_EDIT      equ $CE

keyword macro letters, token, effect
        local past_letters
        db past_letters - $ - 1 + effect
        db letters
past_letters:
        db token
        endm

group_until macro next_group
        db next_group - $ - 1
        endm
