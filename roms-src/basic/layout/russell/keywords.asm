; The keywords of Russell's version 5. The first match wins, so within each
; letter the order decides what an abbreviation means. The letter itself is
; left out of its keywords.

MIN_LINE_NUMBER     equ 1
DATA_ANYWHERE       equ 0       ; LOCAL DATA and RESTORE DATA take no items
ABBREVIATIONS_WHOLE equ 0       ; `B.C` is BGET and C

keyword_table:
keywords_a:
        group_until keywords_b
        keyword "ND",        TOKEN_AND,          PLAIN
        keyword "BS",        TOKEN_ABS,          PLAIN
        keyword "CS",        TOKEN_ACS,          PLAIN
        keyword "DVAL",      TOKEN_ADVAL,        PLAIN
        keyword "SC",        TOKEN_ASC,          PLAIN
        keyword "SN",        TOKEN_ASN,          PLAIN
        keyword "TN",        TOKEN_ATN,          PLAIN
keywords_b:
        group_until keywords_c
        keyword "GET",       TOKEN_BGET,         PLAIN+WHOLE_WORD
        keyword "PUT",       TOKEN_BPUT,         PLAIN+WHOLE_WORD
        keyword "Y",         TOKEN_BY,           PLAIN+WHOLE_WORD
keywords_c:
        group_until keywords_d
        keyword "OLOUR",     TOKEN_COLOUR,       PLAIN
        keyword "OLOR",      TOKEN_COLOUR,       PLAIN
        keyword "ALL",       TOKEN_CALL,         PLAIN
        keyword "ASE",       TOKEN_CASE,         PLAIN
        keyword "HAIN",      TOKEN_CHAIN,        PLAIN
        keyword "HR$",       TOKEN_CHR,          PLAIN
        keyword "IRCLE",     TOKEN_CIRCLE,       PLAIN
        keyword "LEAR",      TOKEN_CLEAR,        PLAIN+WHOLE_WORD
        keyword "LG",        TOKEN_CLG,          PLAIN+WHOLE_WORD
        keyword "LOSE",      TOKEN_CLOSE,        PLAIN+WHOLE_WORD
        keyword "LS",        TOKEN_CLS,          PLAIN+WHOLE_WORD
        keyword "OS",        TOKEN_COS,          PLAIN
        keyword "OUNT",      TOKEN_COUNT,        PLAIN+WHOLE_WORD
keywords_d:
        group_until keywords_e
        keyword "ATA",       TOKEN_DATA,         THEN_TEXT
        keyword "EG",        TOKEN_DEG,          PLAIN
        keyword "EF",        TOKEN_DEF,          PLAIN
        keyword "IV",        TOKEN_DIV,          PLAIN
        keyword "IM",        TOKEN_DIM,          PLAIN
        keyword "RAW",       TOKEN_DRAW,         PLAIN
keywords_e:
        group_until keywords_f
        keyword "NDPROC",    TOKEN_ENDPROC,      PLAIN+WHOLE_WORD
        keyword "LSE",       TOKEN_ELSE,         THEN_BRANCH
        keyword "LLIPSE",    TOKEN_ELLIPSE,      PLAIN
        keyword "NDCASE",    TOKEN_ENDCASE,      PLAIN+WHOLE_WORD
        keyword "NDIF",      TOKEN_ENDIF,        PLAIN+WHOLE_WORD
        keyword "NDWHILE",   TOKEN_ENDWHILE,     PLAIN+WHOLE_WORD
        keyword "ND",        TOKEN_END,          PLAIN+WHOLE_WORD
        keyword "NVELOPE",   TOKEN_ENVELOPE,     PLAIN
        keyword "OF",        TOKEN_EOF,          PLAIN+WHOLE_WORD
        keyword "OR",        TOKEN_EOR,          PLAIN
        keyword "RL",        TOKEN_ERL,          PLAIN+WHOLE_WORD
        keyword "RROR",      TOKEN_ERROR,        THEN_STATEMENT
        keyword "RR",        TOKEN_ERR,          PLAIN+WHOLE_WORD
        keyword "VAL",       TOKEN_EVAL,         PLAIN
        keyword "XIT",       TOKEN_EXIT,         PLAIN+WHOLE_WORD
        keyword "XP",        TOKEN_EXP,          PLAIN
        keyword "XT",        TOKEN_EXT,          PLAIN+WHOLE_WORD
keywords_f:
        group_until keywords_g
        keyword "OR",        TOKEN_FOR,          PLAIN
        keyword "N",         TOKEN_FN,           THEN_NAME
        keyword "ALSE",      TOKEN_FALSE,        PLAIN+WHOLE_WORD
        keyword "ILL",       TOKEN_FILL,         PLAIN
keywords_g:
        group_until keywords_h
        keyword "OTO",       TOKEN_GOTO,         THEN_LINES
        keyword "COL",       TOKEN_GCOL,         PLAIN
        keyword "ET$",       TOKEN_GET_STRING,   PLAIN
        keyword "ET",        TOKEN_GET,          PLAIN
        keyword "OSUB",      TOKEN_GOSUB,        THEN_LINES
keywords_h:
        group_until keywords_i
        keyword "IMEM",      TOKEN_HIMEM,        PSEUDO_VARIABLE+WHOLE_WORD
keywords_i:
        group_until keywords_j
        keyword "NPUT",      TOKEN_INPUT,        PLAIN
        keyword "F",         TOKEN_IF,           PLAIN
        keyword "NT",        TOKEN_INT,          PLAIN
        keyword "NKEY$",     TOKEN_INKEY_STRING, PLAIN
        keyword "NKEY",      TOKEN_INKEY,        PLAIN
        keyword "NSTR(",     TOKEN_INSTR,        PLAIN
        keyword "NSTALL",    TOKEN_INSTALL,      PLAIN
keywords_j:
        group_until keywords_k
keywords_k:
        group_until keywords_l
keywords_l:
        group_until keywords_m
        keyword "INE",       TOKEN_LINE,         PLAIN
        keyword "EFT$(",     TOKEN_LEFT,         PLAIN
        keyword "EN",        TOKEN_LEN,          PLAIN
        keyword "ET",        TOKEN_LET,          PLAIN
        keyword "N",         TOKEN_LN,           PLAIN
        keyword "OMEM",      TOKEN_LOMEM,        PSEUDO_VARIABLE+WHOLE_WORD
        keyword "OCAL",      TOKEN_LOCAL,        PLAIN
        keyword "OG",        TOKEN_LOG,          PLAIN
keywords_m:
        group_until keywords_n
        keyword "ID$(",      TOKEN_MID,          PLAIN
        keyword "ODE",       TOKEN_MODE,         PLAIN
        keyword "OD",        TOKEN_MOD,          PLAIN
        keyword "OUSE",      TOKEN_MOUSE,        PLAIN
        keyword "OVE",       TOKEN_MOVE,         PLAIN
keywords_n:
        group_until keywords_o
        keyword "EXT",       TOKEN_NEXT,         PLAIN
        keyword "OT",        TOKEN_NOT,          PLAIN
keywords_o:
        group_until keywords_p
        keyword "N",         TOKEN_ON,           PLAIN
        keyword "FF",        TOKEN_OFF,          PLAIN+WHOLE_WORD
        keyword "F",         TOKEN_OF,           PLAIN+WHOLE_WORD
        keyword "PENIN",     TOKEN_OPENIN,       PLAIN
        keyword "PENOUT",    TOKEN_OPENOUT,      PLAIN
        keyword "PENUP",     TOKEN_OPENUP,       PLAIN
        keyword "RIGIN",     TOKEN_ORIGIN,       PLAIN
        keyword "R",         TOKEN_OR,           PLAIN
        keyword "SCLI",      TOKEN_OSCLI,        PLAIN
        keyword "THERWISE",  TOKEN_OTHERWISE,    PLAIN
keywords_p:
        group_until keywords_q
        keyword "RINT",      TOKEN_PRINT,        PLAIN
        keyword "ROC",       TOKEN_PROC,         THEN_NAME
        keyword "AGE",       TOKEN_PAGE,         PSEUDO_VARIABLE+WHOLE_WORD
        keyword "I",         TOKEN_PI,           PLAIN+WHOLE_WORD
        keyword "LOT",       TOKEN_PLOT,         PLAIN
        keyword "OINT(",     TOKEN_POINT,        PLAIN
        keyword "OS",        TOKEN_POS,          PLAIN+WHOLE_WORD
        keyword "TR",        TOKEN_PTR,          PSEUDO_VARIABLE+WHOLE_WORD
        keyword "UT",        TOKEN_PUT,          PLAIN
keywords_q:
        group_until keywords_r
        keyword "UIT",       TOKEN_QUIT,         PLAIN+WHOLE_WORD
keywords_r:
        group_until keywords_s
        keyword "ETURN",     TOKEN_RETURN,       PLAIN+WHOLE_WORD
        keyword "EM",        TOKEN_REM,          THEN_TEXT
        keyword "EPEAT",     TOKEN_REPEAT,       THEN_STATEMENT
        keyword "ND",        TOKEN_RND,          PLAIN+WHOLE_WORD
        keyword "AD",        TOKEN_RAD,          PLAIN
        keyword "EAD",       TOKEN_READ,         PLAIN
        keyword "ECTANGLE",  TOKEN_RECTANGLE,    PLAIN
        keyword "EPORT",     TOKEN_REPORT,       PLAIN+WHOLE_WORD
        keyword "ESTORE",    TOKEN_RESTORE,      THEN_LINES
        keyword "IGHT$(",    TOKEN_RIGHT,        PLAIN
        keyword "UN",        TOKEN_RUN,          PLAIN+WHOLE_WORD
keywords_s:
        group_until keywords_t
        keyword "TEP",       TOKEN_STEP,         PLAIN
        keyword "GN",        TOKEN_SGN,          PLAIN
        keyword "IN",        TOKEN_SIN,          PLAIN
        keyword "OUND",      TOKEN_SOUND,        PLAIN
        keyword "PC",        TOKEN_SPC,          PLAIN
        keyword "QR",        TOKEN_SQR,          PLAIN
        keyword "TOP",       TOKEN_STOP,         PLAIN+WHOLE_WORD
        keyword "TR$",       TOKEN_STR,          PLAIN
        keyword "TRING$(",   TOKEN_STRING,       PLAIN
        keyword "UM",        TOKEN_SUM,          PLAIN
        keyword "WAP",       TOKEN_SWAP,         PLAIN
        keyword "YS",        TOKEN_SYS,          PLAIN
keywords_t:
        group_until keywords_u
        keyword "AN",        TOKEN_TAN,          PLAIN
        keyword "HEN",       TOKEN_THEN,         THEN_BRANCH
        keyword "O",         TOKEN_TO,           PLAIN
        keyword "AB(",       TOKEN_TAB,          PLAIN
        keyword "IME",       TOKEN_TIME,         PSEUDO_VARIABLE+WHOLE_WORD
        keyword "INT",       TOKEN_TINT,         PLAIN
        keyword "RACE",      TOKEN_TRACE,        THEN_LINES
        keyword "RUE",       TOKEN_TRUE,         PLAIN+WHOLE_WORD
keywords_u:
        group_until keywords_v
        keyword "NTIL",      TOKEN_UNTIL,        PLAIN
        keyword "SR",        TOKEN_USR,          PLAIN
keywords_v:
        group_until keywords_w
        keyword "DU",        TOKEN_VDU,          PLAIN
        keyword "AL",        TOKEN_VAL,          PLAIN
        keyword "POS",       TOKEN_VPOS,         PLAIN+WHOLE_WORD
keywords_w:
        group_until keywords_end
        keyword "HILE",      TOKEN_WHILE,        PLAIN
        keyword "AIT",       TOKEN_WAIT,         PLAIN+WHOLE_WORD
        keyword "HEN",       TOKEN_WHEN,         PLAIN
        keyword "IDTH",      TOKEN_WIDTH,        PLAIN
keywords_end:

; The prompt's commands are not keywords: they are spelt out at the start of a
; typed line, and are ordinary names anywhere else.
command_words:
        group_until command_words_end
        keyword "AUTO",      TOKEN_AUTO,         PLAIN
        keyword "DELETE",    TOKEN_DELETE,       PLAIN
        keyword "EDIT",      TOKEN_EDIT,         PLAIN
        keyword "LIST",      TOKEN_LIST,         PLAIN
        keyword "LOAD",      TOKEN_LOAD,         PLAIN
        keyword "NEW",       TOKEN_NEW,          PLAIN+WHOLE_WORD
        keyword "OLD",       TOKEN_OLD,          PLAIN+WHOLE_WORD
        keyword "RENUMBER",  TOKEN_RENUMBER,     PLAIN
        keyword "SAVE",      TOKEN_SAVE,         PLAIN
command_words_end:
