; The keywords of Russell's version 5. The first match wins, so within each
; letter the order decides what an abbreviation means.

MIN_LINE_NUMBER     equ 1
DATA_ANYWHERE       equ 0       ; LOCAL DATA and RESTORE DATA take no items
ABBREVIATIONS_WHOLE equ 0       ; `B.C` is BGET and C

keyword_table:
keywords_a:
        keyword "AND",       TOKEN_AND,          PLAIN
        keyword "ABS",       TOKEN_ABS,          PLAIN
        keyword "ACS",       TOKEN_ACS,          PLAIN
        keyword "ADVAL",     TOKEN_ADVAL,        PLAIN
        keyword "ASC",       TOKEN_ASC,          PLAIN
        keyword "ASN",       TOKEN_ASN,          PLAIN
        keyword "ATN",       TOKEN_ATN,          PLAIN
keywords_b:
        keyword "BGET",      TOKEN_BGET,         PLAIN+WHOLE_WORD
        keyword "BPUT",      TOKEN_BPUT,         PLAIN+WHOLE_WORD
        keyword "BY",        TOKEN_BY,           PLAIN+WHOLE_WORD
keywords_c:
        keyword "COLOUR",    TOKEN_COLOUR,       PLAIN
        keyword "COLOR",     TOKEN_COLOUR,       PLAIN
        keyword "CALL",      TOKEN_CALL,         PLAIN
        keyword "CASE",      TOKEN_CASE,         PLAIN
        keyword "CHAIN",     TOKEN_CHAIN,        PLAIN
        keyword "CHR$",      TOKEN_CHR,          PLAIN
        keyword "CIRCLE",    TOKEN_CIRCLE,       PLAIN
        keyword "CLEAR",     TOKEN_CLEAR,        PLAIN+WHOLE_WORD
        keyword "CLG",       TOKEN_CLG,          PLAIN+WHOLE_WORD
        keyword "CLOSE",     TOKEN_CLOSE,        PLAIN+WHOLE_WORD
        keyword "CLS",       TOKEN_CLS,          PLAIN+WHOLE_WORD
        keyword "COS",       TOKEN_COS,          PLAIN
        keyword "COUNT",     TOKEN_COUNT,        PLAIN+WHOLE_WORD
keywords_d:
        keyword "DATA",      TOKEN_DATA,         THEN_TEXT
        keyword "DEG",       TOKEN_DEG,          PLAIN
        keyword "DEF",       TOKEN_DEF,          PLAIN
        keyword "DIV",       TOKEN_DIV,          PLAIN
        keyword "DIM",       TOKEN_DIM,          PLAIN
        keyword "DRAW",      TOKEN_DRAW,         PLAIN
keywords_e:
        keyword "ENDPROC",   TOKEN_ENDPROC,      PLAIN+WHOLE_WORD
        keyword "ELSE",      TOKEN_ELSE,         THEN_BRANCH
        keyword "ELLIPSE",   TOKEN_ELLIPSE,      PLAIN
        keyword "ENDCASE",   TOKEN_ENDCASE,      PLAIN+WHOLE_WORD
        keyword "ENDIF",     TOKEN_ENDIF,        PLAIN+WHOLE_WORD
        keyword "ENDWHILE",  TOKEN_ENDWHILE,     PLAIN+WHOLE_WORD
        keyword "END",       TOKEN_END,          PLAIN+WHOLE_WORD
        keyword "ENVELOPE",  TOKEN_ENVELOPE,     PLAIN
        keyword "EOF",       TOKEN_EOF,          PLAIN+WHOLE_WORD
        keyword "EOR",       TOKEN_EOR,          PLAIN
        keyword "ERL",       TOKEN_ERL,          PLAIN+WHOLE_WORD
        keyword "ERROR",     TOKEN_ERROR,        THEN_STATEMENT
        keyword "ERR",       TOKEN_ERR,          PLAIN+WHOLE_WORD
        keyword "EVAL",      TOKEN_EVAL,         PLAIN
        keyword "EXIT",      TOKEN_EXIT,         PLAIN+WHOLE_WORD
        keyword "EXP",       TOKEN_EXP,          PLAIN
        keyword "EXT",       TOKEN_EXT,          PLAIN+WHOLE_WORD
keywords_f:
        keyword "FOR",       TOKEN_FOR,          PLAIN
        keyword "FN",        TOKEN_FN,           THEN_NAME
        keyword "FALSE",     TOKEN_FALSE,        PLAIN+WHOLE_WORD
        keyword "FILL",      TOKEN_FILL,         PLAIN
keywords_g:
        keyword "GOTO",      TOKEN_GOTO,         THEN_LINES
        keyword "GCOL",      TOKEN_GCOL,         PLAIN
        keyword "GET$",      TOKEN_GET_STRING,   PLAIN
        keyword "GET",       TOKEN_GET,          PLAIN
        keyword "GOSUB",     TOKEN_GOSUB,        THEN_LINES
keywords_h:
        keyword "HIMEM",     TOKEN_HIMEM,        PSEUDO_VARIABLE+WHOLE_WORD
keywords_i:
        keyword "INPUT",     TOKEN_INPUT,        PLAIN
        keyword "IF",        TOKEN_IF,           PLAIN
        keyword "INT",       TOKEN_INT,          PLAIN
        keyword "INKEY$",    TOKEN_INKEY_STRING, PLAIN
        keyword "INKEY",     TOKEN_INKEY,        PLAIN
        keyword "INSTR(",    TOKEN_INSTR,        PLAIN
        keyword "INSTALL",   TOKEN_INSTALL,      PLAIN
keywords_l:
        keyword "LINE",      TOKEN_LINE,         PLAIN
        keyword "LEFT$(",    TOKEN_LEFT,         PLAIN
        keyword "LEN",       TOKEN_LEN,          PLAIN
        keyword "LET",       TOKEN_LET,          PLAIN
        keyword "LN",        TOKEN_LN,           PLAIN
        keyword "LOMEM",     TOKEN_LOMEM,        PSEUDO_VARIABLE+WHOLE_WORD
        keyword "LOCAL",     TOKEN_LOCAL,        PLAIN
        keyword "LOG",       TOKEN_LOG,          PLAIN
keywords_m:
        keyword "MID$(",     TOKEN_MID,          PLAIN
        keyword "MODE",      TOKEN_MODE,         PLAIN
        keyword "MOD",       TOKEN_MOD,          PLAIN
        keyword "MOUSE",     TOKEN_MOUSE,        PLAIN
        keyword "MOVE",      TOKEN_MOVE,         PLAIN
keywords_n:
        keyword "NEXT",      TOKEN_NEXT,         PLAIN
        keyword "NOT",       TOKEN_NOT,          PLAIN
keywords_o:
        keyword "ON",        TOKEN_ON,           PLAIN
        keyword "OFF",       TOKEN_OFF,          PLAIN+WHOLE_WORD
        keyword "OF",        TOKEN_OF,           PLAIN+WHOLE_WORD
        keyword "OPENIN",    TOKEN_OPENIN,       PLAIN
        keyword "OPENOUT",   TOKEN_OPENOUT,      PLAIN
        keyword "OPENUP",    TOKEN_OPENUP,       PLAIN
        keyword "ORIGIN",    TOKEN_ORIGIN,       PLAIN
        keyword "OR",        TOKEN_OR,           PLAIN
        keyword "OSCLI",     TOKEN_OSCLI,        PLAIN
        keyword "OTHERWISE", TOKEN_OTHERWISE,    PLAIN
keywords_p:
        keyword "PRINT",     TOKEN_PRINT,        PLAIN
        keyword "PROC",      TOKEN_PROC,         THEN_NAME
        keyword "PAGE",      TOKEN_PAGE,         PSEUDO_VARIABLE+WHOLE_WORD
        keyword "PI",        TOKEN_PI,           PLAIN+WHOLE_WORD
        keyword "PLOT",      TOKEN_PLOT,         PLAIN
        keyword "POINT(",    TOKEN_POINT,        PLAIN
        keyword "POS",       TOKEN_POS,          PLAIN+WHOLE_WORD
        keyword "PTR",       TOKEN_PTR,          PSEUDO_VARIABLE+WHOLE_WORD
        keyword "PUT",       TOKEN_PUT,          PLAIN
keywords_q:
        keyword "QUIT",      TOKEN_QUIT,         PLAIN+WHOLE_WORD
keywords_r:
        keyword "RETURN",    TOKEN_RETURN,       PLAIN+WHOLE_WORD
        keyword "REM",       TOKEN_REM,          THEN_TEXT
        keyword "REPEAT",    TOKEN_REPEAT,       THEN_STATEMENT
        keyword "RND",       TOKEN_RND,          PLAIN+WHOLE_WORD
        keyword "RAD",       TOKEN_RAD,          PLAIN
        keyword "READ",      TOKEN_READ,         PLAIN
        keyword "RECTANGLE", TOKEN_RECTANGLE,    PLAIN
        keyword "REPORT",    TOKEN_REPORT,       PLAIN+WHOLE_WORD
        keyword "RESTORE",   TOKEN_RESTORE,      THEN_LINES
        keyword "RIGHT$(",   TOKEN_RIGHT,        PLAIN
        keyword "RUN",       TOKEN_RUN,          PLAIN+WHOLE_WORD
keywords_s:
        keyword "STEP",      TOKEN_STEP,         PLAIN
        keyword "SGN",       TOKEN_SGN,          PLAIN
        keyword "SIN",       TOKEN_SIN,          PLAIN
        keyword "SOUND",     TOKEN_SOUND,        PLAIN
        keyword "SPC",       TOKEN_SPC,          PLAIN
        keyword "SQR",       TOKEN_SQR,          PLAIN
        keyword "STOP",      TOKEN_STOP,         PLAIN+WHOLE_WORD
        keyword "STR$",      TOKEN_STR,          PLAIN
        keyword "STRING$(",  TOKEN_STRING,       PLAIN
        keyword "SUM",       TOKEN_SUM,          PLAIN
        keyword "SWAP",      TOKEN_SWAP,         PLAIN
        keyword "SYS",       TOKEN_SYS,          PLAIN
keywords_t:
        keyword "TAN",       TOKEN_TAN,          PLAIN
        keyword "THEN",      TOKEN_THEN,         THEN_BRANCH
        keyword "TO",        TOKEN_TO,           PLAIN
        keyword "TAB(",      TOKEN_TAB,          PLAIN
        keyword "TIME",      TOKEN_TIME,         PSEUDO_VARIABLE+WHOLE_WORD
        keyword "TINT",      TOKEN_TINT,         PLAIN
        keyword "TRACE",     TOKEN_TRACE,        THEN_LINES
        keyword "TRUE",      TOKEN_TRUE,         PLAIN+WHOLE_WORD
keywords_u:
        keyword "UNTIL",     TOKEN_UNTIL,        PLAIN
        keyword "USR",       TOKEN_USR,          PLAIN
keywords_v:
        keyword "VDU",       TOKEN_VDU,          PLAIN
        keyword "VAL",       TOKEN_VAL,          PLAIN
        keyword "VPOS",      TOKEN_VPOS,         PLAIN+WHOLE_WORD
keywords_w:
        keyword "WHILE",     TOKEN_WHILE,        PLAIN
        keyword "WAIT",      TOKEN_WAIT,         PLAIN+WHOLE_WORD
        keyword "WHEN",      TOKEN_WHEN,         PLAIN
        keyword "WIDTH",     TOKEN_WIDTH,        PLAIN
        end_of_keywords

; The prompt's commands are not keywords: they are spelt out at the start of a
; typed line, and are ordinary names anywhere else.
command_words:
        keyword "AUTO",      TOKEN_AUTO,         PLAIN
        keyword "DELETE",    TOKEN_DELETE,       PLAIN
        keyword "EDIT",      TOKEN_EDIT,         PLAIN
        keyword "LIST",      TOKEN_LIST,         PLAIN
        keyword "LOAD",      TOKEN_LOAD,         PLAIN
        keyword "NEW",       TOKEN_NEW,          PLAIN+WHOLE_WORD
        keyword "OLD",       TOKEN_OLD,          PLAIN+WHOLE_WORD
        keyword "RENUMBER",  TOKEN_RENUMBER,     PLAIN
        keyword "SAVE",      TOKEN_SAVE,         PLAIN
        end_of_keywords
