10 REM Endless recursion ends in No room, which cannot be trapped
20 ON ERROR PRINT "trapped":END
30 PRINT FNf("x")
40 DEF FNf(a$)=a$+EVAL("(FNf(a$))")
