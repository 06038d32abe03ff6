# A wrap does not stand for the space before a keyword.
10 PRINT TAB 31;"AB";CHR$ 250;TAB 31;"A ";CHR$ 250
