10f=OPENOUT"READ.TMP":PRINT#f,7,"seven",8:PTR#f=0
20READ#f,n,s$:READ #f,m:CLOSE#f:PRINT n;s$;m
