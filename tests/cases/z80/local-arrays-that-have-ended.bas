10 REM A name that still stands for a LOCAL array has no array once its stack has gone
20 ON ERROR GOTO 40
30 PROCfail
40 ON ERROR OFF:PRINT FNtry("a(1)"):DIM a(2):a(2)=7:PRINT a(2)
50 DIM g(3):PROCswap:PRINT FNtry("g(1)")
60 PROCouter
70 DIM h(1):h(1)=5:PROCswap_back:PRINT h(1)
80 END
90 DEF PROCfail:LOCAL a():DIM a(5):ERROR 1,"abandoned"
100 DEF PROCswap:LOCAL t():DIM t(5):t(5)=9:SWAP g(),t():PRINT g(5):ENDPROC
110 DEF PROCouter:LOCAL kept():DIM kept(1):kept(1)=3
120 ON ERROR LOCAL PRINT kept(1),FNtry("lost(0)"):ENDPROC
130 PROCinner
140 DEF PROCinner:LOCAL lost():DIM lost(1):ERROR 1,"abandoned"
150 DEF PROCswap_back:LOCAL t():DIM t(2):SWAP h(),t():PROCswap_locals:h(2)=1:SWAP h(),t():ENDPROC
160 DEF PROCswap_locals:LOCAL u(),v():DIM u(1),v(2):SWAP u(),v():PRINT DIM(u(),1):ENDPROC
170 DEF FNtry(item$):ON ERROR LOCAL =REPORT$
180 =STR$ EVAL item$
