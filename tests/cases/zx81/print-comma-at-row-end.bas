# A comma in the right half stops at the end of the row, and pads nothing.
10 PRINT "A","B",
20 PRINT
30 PRINT "C",,PEEK 16441
40 SCROLL
50 PRINT TAB 17;"D",
60 PRINT AT 5,0;PEEK 16400-PEEK 16396
