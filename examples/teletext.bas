10 REM A teletext page: colours, double height and a chart made of mosaics
20 MODE 7:VDU 23,1,0;0;0;0;
30 FOR row%=0 TO 1
40   PRINT CHR$132;CHR$157;CHR$131;CHR$141;"       W E A T H E R"
50 NEXT
60 PRINT 'CHR$134;"Hours of sunshine in a day, by month"
70 DIM hours(11)
80 FOR month%=0 TO 11:READ hours(month%):NEXT
90 FOR row%=0 TO 13
100   PRINT TAB(0,5+row%);CHR$(145+FNcolour(row%));"  ";
110   FOR month%=0 TO 11
120     block%=FNblock(hours(month%)*5-3*(13-row%))
130     VDU block%,block%,32
140   NEXT
150 NEXT
160 PRINT TAB(3,19);"Ja Fe Mr Ap My Jn Jl Au Se Oc No De"
170 PRINT 'CHR$130;"Sunniest month:";CHR$135;"June"
180 PRINT CHR$129;CHR$136;"Take a hat"
190 END
200 REM Red at the top, then yellow, then cyan
210 DEF FNcolour(row%)
220 IF row%<4 THEN =0 ELSE IF row%<9 THEN =2 ELSE =5
230 REM A mosaic is three blocks high: fill so many from the bottom
240 DEF FNblock(thirds%)
250 IF thirds%<=0 THEN =160
260 IF thirds%=1 THEN =240
270 IF thirds%=2 THEN =252 ELSE =255
280 DATA 2,2.9,4.2,6.1,7.2,8.2,7.6,6.8,5.2,3.7,2.4,1.7
