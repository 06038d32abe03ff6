10READ a,b,c:PRINT a,b,c
20READ a$,b$,c$,d$:PRINT a$;"/";b$;"/";c$;"/";d$
40DATA 1;2:REM 9,9
50DATA 3
60DATA "one":REM no,no
70DATA "two"  ,"three";four
