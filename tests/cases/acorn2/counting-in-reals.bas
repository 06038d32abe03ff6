10 REM Adding, subtracting and comparing a small integer gives what the real of that value gives
20 N%=0:DIM v(15),n%(9):FOR I%=0 TO 15:READ v(I%):NEXT:FOR J%=0 TO 9:READ n%(J%):NEXT
30 FOR I%=0 TO 15:FOR J%=0 TO 9:x=v(I%):K%=n%(J%):k=K%
40 IF x+K%<>x+k OR x-K%<>x-k THEN PRINT "sum ";x;" ";K%
50 IF (x<K%)<>(x<k) OR (x=K%)<>(x=k) OR (x>K%)<>(x>k) THEN PRINT "order ";x;" ";K%
60 N%=N%+1:NEXT:NEXT:PRINT N%
70 FOR I%=0 TO 15:FOR J%=0 TO 4:C%=0:s=v(I%):e=s+J%*1.5-1
80 FOR x=s TO e:C%=C%+1:NEXT
90 D%=0:y=s:REPEAT D%=D%+1:y=y+1.0:UNTIL y>e
100 IF C%<>D% OR x<>y THEN PRINT "loop ";s;" ";e
110 NEXT:NEXT:PRINT "done"
120 DATA 0.25,1,1.5,2,3,7.999,15,16,255,255.5,1000,32767,65535,70000,-1,-3.5
130 DATA 0,1,2,3,15,16,255,256,1000,65535
