; The keywords of Acorn's BASIC II and IV. The first match wins, so within
; each letter the order decides what an abbreviation means. The letter itself is
; left out of its keywords.

MIN_LINE_NUMBER     equ 0
DATA_ANYWHERE       equ 1
ABBREVIATIONS_WHOLE equ 1       ; `B.C` is two names, as `BGETC` is one

keyword_table:
keywords_a:
        group_until keywords_b
        keyword "ND",        TOKEN_AND,          TRANSPARENT
        keyword "BS",        TOKEN_ABS,          TRANSPARENT
        keyword "CS",        TOKEN_ACS,          TRANSPARENT
        keyword "DVAL",      TOKEN_ADVAL,        TRANSPARENT
        keyword "SC",        TOKEN_ASC,          TRANSPARENT
        keyword "SN",        TOKEN_ASN,          TRANSPARENT
        keyword "TN",        TOKEN_ATN,          TRANSPARENT
        keyword "UTO",       TOKEN_AUTO,         THEN_LINES
keywords_b:
        group_until keywords_c
        keyword "GET",       TOKEN_BGET,         TRANSPARENT+WHOLE_WORD
        keyword "PUT",       TOKEN_BPUT,         PLAIN+WHOLE_WORD
keywords_c:
        group_until keywords_d
        keyword "OLOUR",     TOKEN_COLOUR,       PLAIN
        if BASIC_IV
        keyword "OLOR",      TOKEN_COLOUR,       PLAIN
        endif
        keyword "ALL",       TOKEN_CALL,         PLAIN
        keyword "HAIN",      TOKEN_CHAIN,        PLAIN
        keyword "HR$",       TOKEN_CHR,          TRANSPARENT
        keyword "LEAR",      TOKEN_CLEAR,        TRANSPARENT+WHOLE_WORD
        keyword "LG",        TOKEN_CLG,          TRANSPARENT+WHOLE_WORD
        keyword "LOSE",      TOKEN_CLOSE,        PLAIN+WHOLE_WORD
        keyword "LS",        TOKEN_CLS,          TRANSPARENT+WHOLE_WORD
        keyword "OS",        TOKEN_COS,          TRANSPARENT
        keyword "OUNT",      TOKEN_COUNT,        TRANSPARENT+WHOLE_WORD
keywords_d:
        group_until keywords_e
        keyword "ATA",       TOKEN_DATA,         THEN_TEXT
        keyword "EG",        TOKEN_DEG,          TRANSPARENT
        keyword "EF",        TOKEN_DEF,          TRANSPARENT
        keyword "ELETE",     TOKEN_DELETE,       THEN_LINES
        keyword "IV",        TOKEN_DIV,          TRANSPARENT
        keyword "IM",        TOKEN_DIM,          PLAIN
        keyword "RAW",       TOKEN_DRAW,         PLAIN
keywords_e:
        group_until keywords_f
        keyword "NDPROC",    TOKEN_ENDPROC,      TRANSPARENT+WHOLE_WORD
        keyword "ND",        TOKEN_END,          TRANSPARENT+WHOLE_WORD
        keyword "LSE",       TOKEN_ELSE,         THEN_BRANCH
        if BASIC_IV
        keyword "DIT",       TOKEN_EDIT,         THEN_LINES
        endif
        keyword "NVELOPE",   TOKEN_ENVELOPE,     PLAIN
        keyword "OF",        TOKEN_EOF,          TRANSPARENT+WHOLE_WORD
        keyword "OR",        TOKEN_EOR,          TRANSPARENT
        keyword "RL",        TOKEN_ERL,          TRANSPARENT+WHOLE_WORD
        keyword "RROR",      TOKEN_ERROR,        THEN_STATEMENT
        keyword "RR",        TOKEN_ERR,          TRANSPARENT+WHOLE_WORD
        keyword "VAL",       TOKEN_EVAL,         TRANSPARENT
        keyword "XP",        TOKEN_EXP,          TRANSPARENT
        keyword "XT",        TOKEN_EXT,          TRANSPARENT+WHOLE_WORD
keywords_f:
        group_until keywords_g
        keyword "OR",        TOKEN_FOR,          PLAIN
        keyword "N",         TOKEN_FN,           THEN_NAME
        keyword "ALSE",      TOKEN_FALSE,        TRANSPARENT+WHOLE_WORD
keywords_g:
        group_until keywords_h
        keyword "OTO",       TOKEN_GOTO,         THEN_LINES
        keyword "COL",       TOKEN_GCOL,         PLAIN
        keyword "ET$",       TOKEN_GET_STRING,   TRANSPARENT
        keyword "ET",        TOKEN_GET,          TRANSPARENT
        keyword "OSUB",      TOKEN_GOSUB,        THEN_LINES
keywords_h:
        group_until keywords_i
        keyword "IMEM",      TOKEN_HIMEM,        PSEUDO_VARIABLE+WHOLE_WORD
keywords_i:
        group_until keywords_j
        keyword "NPUT",      TOKEN_INPUT,        PLAIN
        keyword "F",         TOKEN_IF,           PLAIN
        keyword "NT",        TOKEN_INT,          TRANSPARENT
        keyword "NKEY$",     TOKEN_INKEY_STRING, TRANSPARENT
        keyword "NKEY",      TOKEN_INKEY,        TRANSPARENT
        keyword "NSTR(",     TOKEN_INSTR,        TRANSPARENT
keywords_j:
        group_until keywords_k
keywords_k:
        group_until keywords_l
keywords_l:
        group_until keywords_m
        keyword "IST",       TOKEN_LIST,         THEN_LINES
        keyword "EFT$(",     TOKEN_LEFT,         TRANSPARENT
        keyword "EN",        TOKEN_LEN,          TRANSPARENT
        keyword "ET",        TOKEN_LET,          THEN_STATEMENT
        keyword "INE",       TOKEN_LINE,         TRANSPARENT
        keyword "N",         TOKEN_LN,           TRANSPARENT
        keyword "OAD",       TOKEN_LOAD,         PLAIN
        keyword "OCAL",      TOKEN_LOCAL,        PLAIN
        keyword "OG",        TOKEN_LOG,          TRANSPARENT
        keyword "OMEM",      TOKEN_LOMEM,        PSEUDO_VARIABLE+WHOLE_WORD
keywords_m:
        group_until keywords_n
        keyword "ID$(",      TOKEN_MID,          TRANSPARENT
        keyword "ODE",       TOKEN_MODE,         PLAIN
        keyword "OD",        TOKEN_MOD,          TRANSPARENT
        keyword "OVE",       TOKEN_MOVE,         PLAIN
keywords_n:
        group_until keywords_o
        keyword "EXT",       TOKEN_NEXT,         PLAIN
        keyword "EW",        TOKEN_NEW,          TRANSPARENT+WHOLE_WORD
        keyword "OT",        TOKEN_NOT,          TRANSPARENT
keywords_o:
        group_until keywords_p
        keyword "LD",        TOKEN_OLD,          TRANSPARENT+WHOLE_WORD
        keyword "R",         TOKEN_OR,           TRANSPARENT
        keyword "FF",        TOKEN_OFF,          TRANSPARENT
        keyword "N",         TOKEN_ON,           PLAIN
        keyword "PENIN",     TOKEN_OPENIN,       TRANSPARENT
        keyword "PENOUT",    TOKEN_OPENOUT,      TRANSPARENT
        keyword "PENUP",     TOKEN_OPENUP,       TRANSPARENT
        keyword "SCLI",      TOKEN_OSCLI,        PLAIN
keywords_p:
        group_until keywords_q
        keyword "RINT",      TOKEN_PRINT,        PLAIN
        keyword "ROC",       TOKEN_PROC,         THEN_NAME
        keyword "AGE",       TOKEN_PAGE,         PSEUDO_VARIABLE+WHOLE_WORD
        keyword "I",         TOKEN_PI,           TRANSPARENT+WHOLE_WORD
        keyword "LOT",       TOKEN_PLOT,         PLAIN
        keyword "OINT(",     TOKEN_POINT,        TRANSPARENT
        keyword "OS",        TOKEN_POS,          TRANSPARENT+WHOLE_WORD
        keyword "TR",        TOKEN_PTR,          PSEUDO_VARIABLE+WHOLE_WORD
keywords_q:
        group_until keywords_r
keywords_r:
        group_until keywords_s
        keyword "ETURN",     TOKEN_RETURN,       TRANSPARENT+WHOLE_WORD
        keyword "EM",        TOKEN_REM,          THEN_TEXT
        keyword "EPEAT",     TOKEN_REPEAT,       TRANSPARENT
        keyword "ND",        TOKEN_RND,          TRANSPARENT+WHOLE_WORD
        keyword "AD",        TOKEN_RAD,          TRANSPARENT
        keyword "EAD",       TOKEN_READ,         PLAIN
        keyword "ENUMBER",   TOKEN_RENUMBER,     THEN_LINES
        keyword "EPORT",     TOKEN_REPORT,       TRANSPARENT+WHOLE_WORD
        keyword "ESTORE",    TOKEN_RESTORE,      THEN_LINES
        keyword "IGHT$(",    TOKEN_RIGHT,        TRANSPARENT
        keyword "UN",        TOKEN_RUN,          TRANSPARENT+WHOLE_WORD
keywords_s:
        group_until keywords_t
        keyword "TEP",       TOKEN_STEP,         TRANSPARENT
        keyword "AVE",       TOKEN_SAVE,         PLAIN
        keyword "GN",        TOKEN_SGN,          TRANSPARENT
        keyword "IN",        TOKEN_SIN,          TRANSPARENT
        keyword "OUND",      TOKEN_SOUND,        PLAIN
        keyword "PC",        TOKEN_SPC,          TRANSPARENT
        keyword "QR",        TOKEN_SQR,          TRANSPARENT
        keyword "TOP",       TOKEN_STOP,         TRANSPARENT+WHOLE_WORD
        keyword "TR$",       TOKEN_STR,          TRANSPARENT
        keyword "TRING$(",   TOKEN_STRING,       TRANSPARENT
keywords_t:
        group_until keywords_u
        keyword "AN",        TOKEN_TAN,          TRANSPARENT
        keyword "HEN",       TOKEN_THEN,         THEN_BRANCH
        keyword "O",         TOKEN_TO,           TRANSPARENT
        keyword "AB(",       TOKEN_TAB,          TRANSPARENT
        keyword "IME",       TOKEN_TIME,         PSEUDO_VARIABLE+WHOLE_WORD
        keyword "RACE",      TOKEN_TRACE,        THEN_LINES
        keyword "RUE",       TOKEN_TRUE,         TRANSPARENT+WHOLE_WORD
keywords_u:
        group_until keywords_v
        keyword "NTIL",      TOKEN_UNTIL,        PLAIN
        keyword "SR",        TOKEN_USR,          TRANSPARENT
keywords_v:
        group_until keywords_w
        keyword "DU",        TOKEN_VDU,          PLAIN
        keyword "AL",        TOKEN_VAL,          TRANSPARENT
        keyword "POS",       TOKEN_VPOS,         TRANSPARENT+WHOLE_WORD
keywords_w:
        group_until keywords_end
        keyword "IDTH",      TOKEN_WIDTH,        PLAIN
keywords_end:
