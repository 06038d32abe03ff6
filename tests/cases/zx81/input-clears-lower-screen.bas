# INPUT clears as many rows as DF_SZ gives the lower screen.
10 PRINT AT 13,0;"KEPT",,"GONE"
20 POKE 16418,10
30 INPUT A$
40 PRINT AT 0,0;A$;PEEK 16418
