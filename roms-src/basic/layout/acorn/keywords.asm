; The keywords of Acorn's BASIC II and IV. The first match wins, so within
; each letter the order decides what an abbreviation means.

MIN_LINE_NUMBER     equ 0
DATA_ANYWHERE       equ 1
ABBREVIATIONS_WHOLE equ 1       ; `B.C` is two names, as `BGETC` is one

keyword_table:
keywords_a:
        keyword "AND",       TOKEN_AND,          TRANSPARENT
        keyword "ABS",       TOKEN_ABS,          TRANSPARENT
        keyword "ACS",       TOKEN_ACS,          TRANSPARENT
        keyword "ADVAL",     TOKEN_ADVAL,        TRANSPARENT
        keyword "ASC",       TOKEN_ASC,          TRANSPARENT
        keyword "ASN",       TOKEN_ASN,          TRANSPARENT
        keyword "ATN",       TOKEN_ATN,          TRANSPARENT
        keyword "AUTO",      TOKEN_AUTO,         THEN_LINES
keywords_b:
        keyword "BGET",      TOKEN_BGET,         TRANSPARENT+WHOLE_WORD
        keyword "BPUT",      TOKEN_BPUT,         PLAIN+WHOLE_WORD
keywords_c:
        keyword "COLOUR",    TOKEN_COLOUR,       PLAIN
        if BASIC_IV
        keyword "COLOR",     TOKEN_COLOUR,       PLAIN
        endif
        keyword "CALL",      TOKEN_CALL,         PLAIN
        keyword "CHAIN",     TOKEN_CHAIN,        PLAIN
        keyword "CHR$",      TOKEN_CHR,          TRANSPARENT
        keyword "CLEAR",     TOKEN_CLEAR,        TRANSPARENT+WHOLE_WORD
        keyword "CLG",       TOKEN_CLG,          TRANSPARENT+WHOLE_WORD
        keyword "CLOSE",     TOKEN_CLOSE,        PLAIN+WHOLE_WORD
        keyword "CLS",       TOKEN_CLS,          TRANSPARENT+WHOLE_WORD
        keyword "COS",       TOKEN_COS,          TRANSPARENT
        keyword "COUNT",     TOKEN_COUNT,        TRANSPARENT+WHOLE_WORD
keywords_d:
        keyword "DATA",      TOKEN_DATA,         THEN_TEXT
        keyword "DEG",       TOKEN_DEG,          TRANSPARENT
        keyword "DEF",       TOKEN_DEF,          TRANSPARENT
        keyword "DELETE",    TOKEN_DELETE,       THEN_LINES
        keyword "DIV",       TOKEN_DIV,          TRANSPARENT
        keyword "DIM",       TOKEN_DIM,          PLAIN
        keyword "DRAW",      TOKEN_DRAW,         PLAIN
keywords_e:
        keyword "ENDPROC",   TOKEN_ENDPROC,      TRANSPARENT+WHOLE_WORD
        keyword "END",       TOKEN_END,          TRANSPARENT+WHOLE_WORD
        keyword "ELSE",      TOKEN_ELSE,         THEN_BRANCH
        if BASIC_IV
        keyword "EDIT",      TOKEN_EDIT,         THEN_LINES
        endif
        keyword "ENVELOPE",  TOKEN_ENVELOPE,     PLAIN
        keyword "EOF",       TOKEN_EOF,          TRANSPARENT+WHOLE_WORD
        keyword "EOR",       TOKEN_EOR,          TRANSPARENT
        keyword "ERL",       TOKEN_ERL,          TRANSPARENT+WHOLE_WORD
        keyword "ERROR",     TOKEN_ERROR,        THEN_STATEMENT
        keyword "ERR",       TOKEN_ERR,          TRANSPARENT+WHOLE_WORD
        keyword "EVAL",      TOKEN_EVAL,         TRANSPARENT
        keyword "EXP",       TOKEN_EXP,          TRANSPARENT
        keyword "EXT",       TOKEN_EXT,          TRANSPARENT+WHOLE_WORD
keywords_f:
        keyword "FOR",       TOKEN_FOR,          PLAIN
        keyword "FN",        TOKEN_FN,           THEN_NAME
        keyword "FALSE",     TOKEN_FALSE,        TRANSPARENT+WHOLE_WORD
keywords_g:
        keyword "GOTO",      TOKEN_GOTO,         THEN_LINES
        keyword "GCOL",      TOKEN_GCOL,         PLAIN
        keyword "GET$",      TOKEN_GET_STRING,   TRANSPARENT
        keyword "GET",       TOKEN_GET,          TRANSPARENT
        keyword "GOSUB",     TOKEN_GOSUB,        THEN_LINES
keywords_h:
        keyword "HIMEM",     TOKEN_HIMEM,        PSEUDO_VARIABLE+WHOLE_WORD
keywords_i:
        keyword "INPUT",     TOKEN_INPUT,        PLAIN
        keyword "IF",        TOKEN_IF,           PLAIN
        keyword "INT",       TOKEN_INT,          TRANSPARENT
        keyword "INKEY$",    TOKEN_INKEY_STRING, TRANSPARENT
        keyword "INKEY",     TOKEN_INKEY,        TRANSPARENT
        keyword "INSTR(",    TOKEN_INSTR,        TRANSPARENT
keywords_l:
        keyword "LIST",      TOKEN_LIST,         THEN_LINES
        keyword "LEFT$(",    TOKEN_LEFT,         TRANSPARENT
        keyword "LEN",       TOKEN_LEN,          TRANSPARENT
        keyword "LET",       TOKEN_LET,          THEN_STATEMENT
        keyword "LINE",      TOKEN_LINE,         TRANSPARENT
        keyword "LN",        TOKEN_LN,           TRANSPARENT
        keyword "LOAD",      TOKEN_LOAD,         PLAIN
        keyword "LOCAL",     TOKEN_LOCAL,        PLAIN
        keyword "LOG",       TOKEN_LOG,          TRANSPARENT
        keyword "LOMEM",     TOKEN_LOMEM,        PSEUDO_VARIABLE+WHOLE_WORD
keywords_m:
        keyword "MID$(",     TOKEN_MID,          TRANSPARENT
        keyword "MODE",      TOKEN_MODE,         PLAIN
        keyword "MOD",       TOKEN_MOD,          TRANSPARENT
        keyword "MOVE",      TOKEN_MOVE,         PLAIN
keywords_n:
        keyword "NEXT",      TOKEN_NEXT,         PLAIN
        keyword "NEW",       TOKEN_NEW,          TRANSPARENT+WHOLE_WORD
        keyword "NOT",       TOKEN_NOT,          TRANSPARENT
keywords_o:
        keyword "OLD",       TOKEN_OLD,          TRANSPARENT+WHOLE_WORD
        keyword "OR",        TOKEN_OR,           TRANSPARENT
        keyword "OFF",       TOKEN_OFF,          TRANSPARENT
        keyword "ON",        TOKEN_ON,           PLAIN
        keyword "OPENIN",    TOKEN_OPENIN,       TRANSPARENT
        keyword "OPENOUT",   TOKEN_OPENOUT,      TRANSPARENT
        keyword "OPENUP",    TOKEN_OPENUP,       TRANSPARENT
        keyword "OSCLI",     TOKEN_OSCLI,        PLAIN
keywords_p:
        keyword "PRINT",     TOKEN_PRINT,        PLAIN
        keyword "PROC",      TOKEN_PROC,         THEN_NAME
        keyword "PAGE",      TOKEN_PAGE,         PSEUDO_VARIABLE+WHOLE_WORD
        keyword "PI",        TOKEN_PI,           TRANSPARENT+WHOLE_WORD
        keyword "PLOT",      TOKEN_PLOT,         PLAIN
        keyword "POINT(",    TOKEN_POINT,        TRANSPARENT
        keyword "POS",       TOKEN_POS,          TRANSPARENT+WHOLE_WORD
        keyword "PTR",       TOKEN_PTR,          PSEUDO_VARIABLE+WHOLE_WORD
keywords_q:
keywords_r:
        keyword "RETURN",    TOKEN_RETURN,       TRANSPARENT+WHOLE_WORD
        keyword "REM",       TOKEN_REM,          THEN_TEXT
        keyword "REPEAT",    TOKEN_REPEAT,       TRANSPARENT
        keyword "RND",       TOKEN_RND,          TRANSPARENT+WHOLE_WORD
        keyword "RAD",       TOKEN_RAD,          TRANSPARENT
        keyword "READ",      TOKEN_READ,         PLAIN
        keyword "RENUMBER",  TOKEN_RENUMBER,     THEN_LINES
        keyword "REPORT",    TOKEN_REPORT,       TRANSPARENT+WHOLE_WORD
        keyword "RESTORE",   TOKEN_RESTORE,      THEN_LINES
        keyword "RIGHT$(",   TOKEN_RIGHT,        TRANSPARENT
        keyword "RUN",       TOKEN_RUN,          TRANSPARENT+WHOLE_WORD
keywords_s:
        keyword "STEP",      TOKEN_STEP,         TRANSPARENT
        keyword "SAVE",      TOKEN_SAVE,         PLAIN
        keyword "SGN",       TOKEN_SGN,          TRANSPARENT
        keyword "SIN",       TOKEN_SIN,          TRANSPARENT
        keyword "SOUND",     TOKEN_SOUND,        PLAIN
        keyword "SPC",       TOKEN_SPC,          TRANSPARENT
        keyword "SQR",       TOKEN_SQR,          TRANSPARENT
        keyword "STOP",      TOKEN_STOP,         TRANSPARENT+WHOLE_WORD
        keyword "STR$",      TOKEN_STR,          TRANSPARENT
        keyword "STRING$(",  TOKEN_STRING,       TRANSPARENT
keywords_t:
        keyword "TAN",       TOKEN_TAN,          TRANSPARENT
        keyword "THEN",      TOKEN_THEN,         THEN_BRANCH
        keyword "TO",        TOKEN_TO,           TRANSPARENT
        keyword "TAB(",      TOKEN_TAB,          TRANSPARENT
        keyword "TIME",      TOKEN_TIME,         PSEUDO_VARIABLE+WHOLE_WORD
        keyword "TRACE",     TOKEN_TRACE,        THEN_LINES
        keyword "TRUE",      TOKEN_TRUE,         TRANSPARENT+WHOLE_WORD
keywords_u:
        keyword "UNTIL",     TOKEN_UNTIL,        PLAIN
        keyword "USR",       TOKEN_USR,          TRANSPARENT
keywords_v:
        keyword "VDU",       TOKEN_VDU,          PLAIN
        keyword "VAL",       TOKEN_VAL,          TRANSPARENT
        keyword "VPOS",      TOKEN_VPOS,         TRANSPARENT+WHOLE_WORD
keywords_w:
        keyword "WIDTH",     TOKEN_WIDTH,        PLAIN
        end_of_keywords
