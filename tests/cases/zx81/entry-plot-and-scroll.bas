# Two pixels, one of them taken away again, and a scroll.
#   ld (iy+$30),$9B : ld bc,$2805 : call $0BB2 : ld bc,$2804 : call $0BB2
#   ld (iy+$30),$A0 : ld bc,$2805 : call $0BB2 : jp $0C0E
1 REM \FD\36\30\9B\01\05\28\CD\B2\0B\01\04\28\CD\B2\0B\FD\36\30\A0\01\05\28\CD\B2\0B\C3\0E\0C
10 RAND USR 16514
20 PRINT "END"
