10 REM DATA, string arrays and ON GOSUB: a look-up table and an insertion sort
20 DIM name$(15),score(15):gold=0:silver=0:bronze=0
30 FOR round=1 TO 10:RESTORE
40 FOR i=0 TO 15:READ n$,s:j=i
50 IF j=0 THEN 70
60 IF name$(j-1)>n$ THEN name$(j)=name$(j-1):score(j)=score(j-1):j=j-1:GOTO 50
70 name$(j)=n$:score(j)=s:NEXT
80 FOR i=0 TO 15:ON score(i) MOD 3+1 GOSUB 120,130,140:NEXT
90 NEXT
100 PRINT name$(0);" ";name$(15),gold,silver,bronze
110 END
120 gold=gold+score(i):RETURN
130 silver=silver+score(i):RETURN
140 bronze=bronze+score(i):RETURN
150 DATA oak,31,ash,12,yew,77,elm,45,birch,8,beech,56,alder,23,hazel,90
160 DATA larch,14,maple,67,rowan,38,holly,5,willow,82,poplar,49,lime,26,pine,61
