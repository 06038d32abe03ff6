10 REM Ordinary arrays stay whole when their names are also parameters, LOCALs or swapped
20 DIM a(2),b(3),c%(1,1):a()=1,2,3:b()=4,5,6,7:c%()=1,2,3,4
30 PROCcross(b(),a()):PRINT SUM(a()),SUM(b())
40 PROChide(a()):PRINT SUM(a())
50 SWAP a(),b():PRINT DIM(a(),1),a(3),DIM(b(),1),b(2)
60 SWAP a(),b():PRINT a(0),b(0)
70 FOR I%=1 TO 3:PROCdeep(c%(),I%):NEXT:PRINT c%(1,1)
80 END
90 DEF PROCcross(a(),b()):PRINT DIM(a(),1),DIM(b(),1):a(0)+=10:b(0)+=100:ENDPROC
100 DEF PROChide(v()):LOCAL a():DIM a(5):a()=9:v(1)=SUM(a()):ENDPROC
110 DEF PROCdeep(c%(),n%):IF n% PROCdeep(c%(),n%-1):c%(1,1)+=1
120 ENDPROC
