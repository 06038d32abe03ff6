10 REM An integer operand stays an integer when the other is a real
20 n%=&80000000:x=1.5
30 PRINT ~x AND n%,~x OR n%,~n% EOR x,~n% DIV x
