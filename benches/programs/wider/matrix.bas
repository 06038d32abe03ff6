10 REM Two-dimensional arrays: a matrix product, then Gaussian elimination
20 N%=11:DIM a(N%,N%),b(N%,N%),c(N%,N%)
30 FOR i=0 TO N%:FOR j=0 TO N%
40 a(i,j)=1/(i+j+1)-(i=j)*3:b(i,j)=(i*7+j*3) MOD 5-2-(i=j)*9
50 NEXT:NEXT
60 FOR i=0 TO N%:FOR j=0 TO N%:s=0
70 FOR k=0 TO N%:s=s+a(i,k)*b(k,j):NEXT
80 c(i,j)=s:NEXT:NEXT
90 d=0
100 FOR k=0 TO N%-1:FOR i=k+1 TO N%:f=c(i,k)/c(k,k)
110 FOR j=k TO N%:c(i,j)=c(i,j)-f*c(k,j):NEXT
120 NEXT:NEXT
130 FOR k=0 TO N%:d=d+c(k,k):NEXT
140 PRINT INT(d*1000)
