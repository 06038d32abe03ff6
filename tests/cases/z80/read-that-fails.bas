10 REM An item that cannot be stored is still the next
20 DATA 1E20,"text",nosuch,last
30 ON ERROR PRINT ERR;" at ";ERL;" ";:READ a$:PRINT a$:GOTO (ERL+10)
40 READ A%
50 READ a
60 READ ?&8000
70 READ a$:PRINT a$
