10 REM A month's calendar, with weekends in colour on a terminal
20 INPUT "Year",year%
30 INPUT "Month (1-12)",month%
40 IF month%<1 OR month%>12 THEN PRINT "There is no such month":END
50 FOR m%=1 TO month%:READ name$:NEXT
60 title$=name$+" "+STR$(year%)
70 PRINT 'TAB(11-LEN(title$)/2);title$
80 PRINT " Mo Tu We Th Fr Sa Su"
90 first%=FNday_number(year%,month%)
100 days%=FNday_number(year%,month%+1)-first%
110 PRINT SPC(3*(first% MOD 7));
120 FOR day%=1 TO days%
130   weekday%=(first%+day%-1) MOD 7
140   IF weekday%>=5 THEN COLOUR 1
150   PRINT RIGHT$("  "+STR$(day%),3);
160   COLOUR 7
170   IF weekday%=6 OR day%=days% THEN PRINT
180 NEXT
190 END
200 REM Days from a Monday long ago to the first of a month.
210 REM Starting the year in March puts the leap day last.
220 DEF FNday_number(y%,m%)
230 IF m%<3 THEN y%=y%-1:m%=m%+12
240 =365*y%+y% DIV 4-y% DIV 100+y% DIV 400+(153*(m%-3)+2) DIV 5+2
250 DATA January,February,March,April,May,June,July
260 DATA August,September,October,November,December
