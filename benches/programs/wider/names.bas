10 REM Long names that begin alike: a bouncing ball
20 position_horizontal=0:position_vertical=100:position_highest=0
30 velocity_horizontal=1.5:velocity_vertical=0:velocity_after_bounce=0.75
40 acceleration_due_to_gravity=-9.75:seconds_between_steps=0.0625
50 number_of_bounces%=0:number_of_steps%=600
60 FOR number_of_this_step%=1 TO number_of_steps%
70 PROCadvance_the_simulation(seconds_between_steps)
80 IF FNball_is_below_the_ground THEN PROCadvance_through_a_bounce
90 NEXT number_of_this_step%
100 PRINT number_of_bounces%,INT(position_horizontal*100),INT(position_highest*100)
110 END
120 DEF PROCadvance_the_simulation(seconds_in_this_step)
130 velocity_vertical=velocity_vertical+acceleration_due_to_gravity*seconds_in_this_step
140 position_vertical=position_vertical+velocity_vertical*seconds_in_this_step
150 position_horizontal=position_horizontal+velocity_horizontal*seconds_in_this_step
160 IF number_of_bounces%>0 AND position_vertical>position_highest THEN position_highest=position_vertical
170 ENDPROC
180 DEF FNball_is_below_the_ground=position_vertical<0
190 DEF PROCadvance_through_a_bounce
200 position_vertical=0:velocity_vertical=-velocity_vertical*velocity_after_bounce
210 number_of_bounces%=number_of_bounces%+1
220 ENDPROC
