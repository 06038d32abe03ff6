10 REM The Mandelbrot set, as text
20 shades$=" .,:;=+*%#"
30 FOR row%=-10 TO 10
40   FOR column%=0 TO 63
50     PRINT FNshade(column%/22-2.15,row%/9);
60   NEXT
70   PRINT
80 NEXT
90 END
100 DEF FNshade(cx,cy)
110 LOCAL x,y,next_x,steps%
120 REPEAT
130   next_x=x*x-y*y+cx:y=2*x*y+cy:x=next_x
140   steps%=steps%+1
150 UNTIL steps%=20 OR x*x+y*y>4
160 IF steps%=20 THEN ="@"
170 =MID$(shades$,(steps%+1) DIV 2,1)
