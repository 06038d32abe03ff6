; How keywords are listed. There is a group for each initial from A to W, which
; starts with its size so that a search can hop over it. An entry is the letters
; after the initial, a byte of traits unless the keyword is PLAIN, and the token.
; The three are told apart by their ranges.

FIRST_TRAITS    equ $60         ; letters are from a space up to here; traits to $7F

FIRST_INITIAL   equ 'A'
LAST_INITIAL    equ 'W'

; What the tokeniser expects next, as bits of its state.
AT_STATEMENT    equ 0
AT_LINE_NUMBERS equ 1
MID_STATEMENT   equ 0

; Traits: an effect on the rest of the line, of which the last four become the
; new state, and perhaps WHOLE_WORD.
TRANSPARENT     equ 0           ; the state stays as it was
PSEUDO_VARIABLE equ 1           ; has a second token, for assignment
THEN_NAME       equ 2           ; a name follows, which may spell a keyword
THEN_TEXT       equ 3           ; the rest of the line is left alone
PLAIN           equ 4
THEN_STATEMENT  equ PLAIN + (1 shl AT_STATEMENT)
THEN_LINES      equ PLAIN + (1 shl AT_LINE_NUMBERS)
THEN_BRANCH     equ THEN_STATEMENT or THEN_LINES
KEYWORD_EFFECT  equ 7

WHOLE_WORD_BIT  equ 3           ; not a keyword if more of a name follows
WHOLE_WORD      equ 1 shl WHOLE_WORD_BIT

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

keyword macro letters, token, traits
        db letters
        if (traits) != PLAIN
        db FIRST_TRAITS + traits
        endif
        db token
        endm

group_until macro next_group
        db next_group - $ - 1
        endm
