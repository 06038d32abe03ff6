# The report overprints the last row.
10 POKE 16418,0
20 PRINT AT 23,0;"THE LAST ROW";
