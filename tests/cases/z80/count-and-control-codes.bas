10 REM Codes below 13 are not counted, and with no DATA the pointer is at the last CR
20 PRINT "ab";CHR$7;CHR$10;COUNT
30 WIDTH 4:PRINT "ab";CHR$10;"cdef":WIDTH 0
40 PRINT (!(PAGE-16) AND &FFFF)-TOP
