10 REM A long program: 108 variables, and far jumps among 90 rooms
20 apple=5:arrow=6:badge=9
30 bell=1:boat=8:candle=4
40 coin=1:crown=3:door=2
50 drum=6:egg=8:flask=4
60 gate=7:gem=9:harp=2
70 horn=4:ink=1:jar=4
80 key=7:lamp=5:map=3
90 mask=7:net=3:oar=2
100 pearl=3:quill=8:ring=3
110 rope=3:sail=1:sword=1
120 torch=4:urn=4:vase=3
130 wand=3:whip=5:yarn=6
140 apple_cost=4:arrow_cost=9:badge_cost=4
150 bell_cost=3:boat_cost=4:candle_cost=7
160 coin_cost=5:crown_cost=1:door_cost=6
170 drum_cost=7:egg_cost=3:flask_cost=3
180 gate_cost=5:gem_cost=2:harp_cost=6
190 horn_cost=5:ink_cost=1:jar_cost=6
200 key_cost=2:lamp_cost=5:map_cost=6
210 mask_cost=5:net_cost=8:oar_cost=6
220 pearl_cost=3:quill_cost=8:ring_cost=8
230 rope_cost=3:sail_cost=1:sword_cost=5
240 torch_cost=1:urn_cost=6:vase_cost=7
250 wand_cost=1:whip_cost=9:yarn_cost=7
260 apple%=47:arrow%=49:badge%=75
270 bell%=2:boat%=58:candle%=6
280 coin%=91:crown%=24:door%=80
290 drum%=26:egg%=16:flask%=97
300 gate%=32:gem%=60:harp%=45
310 horn%=66:ink%=46:jar%=68
320 key%=33:lamp%=60:map%=14
330 mask%=76:net%=96:oar%=48
340 pearl%=38:quill%=5:ring%=56
350 rope%=12:sail%=27:sword%=44
360 torch%=66:urn%=79:vase%=47
370 wand%=19:whip%=44:yarn%=36
380 turns%=0
390 GOTO 2850
400 REM Room 1
410 crown_cost=(net+whip_cost)/2+3
420 apple%=(torch%*7+jar%) MOD 168
430 IF apple%>key% THEN GOSUB 4980
440 GOTO 2300
450 REM Room 2
460 door_cost=(yarn+door_cost)/2+2
470 net%=(ring%*9+oar%) MOD 135
480 IF net%>wand% THEN GOSUB 4950
490 GOTO 4750
500 REM Room 3
510 urn_cost=(mask+quill_cost)/2+3
520 gate%=(oar%*3+ring%) MOD 93
530 IF gate%>wand% THEN GOSUB 4990
540 GOTO 1800
550 REM Room 4
560 badge_cost=(whip_cost+quill)/2+2
570 jar%=(arrow%*9+flask%) MOD 106
580 IF jar%>flask% THEN GOSUB 4930
590 GOTO 850
600 REM Room 5
610 pearl_cost=(sail+jar)/2+1
620 egg%=(bell%*7+flask%) MOD 173
630 IF egg%>gate% THEN GOSUB 4930
640 GOTO 2950
650 REM Room 6
660 jar_cost=(oar_cost+drum)/2+5
670 net%=(pearl%*5+horn%) MOD 145
680 IF net%>apple% THEN GOSUB 4980
690 GOTO 2150
700 REM Room 7
710 horn_cost=(yarn+whip_cost)/2+3
720 ring%=(crown%*2+yarn%) MOD 127
730 IF ring%>coin% THEN GOSUB 4970
740 GOTO 1400
750 REM Room 8
760 wand_cost=(sword_cost+drum_cost)/2+2
770 mask%=(key%*8+ring%) MOD 194
780 IF mask%>whip% THEN GOSUB 4980
790 GOTO 1300
800 REM Room 9
810 oar_cost=(key+quill_cost)/2+2
820 egg%=(pearl%*4+candle%) MOD 139
830 IF egg%>apple% THEN GOSUB 4990
840 GOTO 1050
850 REM Room 10
860 gem=(candle_cost+candle_cost)/2+5
870 whip%=(drum%*8+rope%) MOD 160
880 IF whip%>harp% THEN GOSUB 5000
890 GOTO 1550
900 REM Room 11
910 arrow_cost=(quill_cost+wand)/2+3
920 pearl%=(egg%*9+ink%) MOD 156
930 IF pearl%>arrow% THEN GOSUB 4980
940 GOTO 1500
950 REM Room 12
960 bell_cost=(ring_cost+quill_cost)/2+1
970 key%=(drum%*3+sail%) MOD 112
980 IF key%>key% THEN GOSUB 4930
990 GOTO 3850
1000 REM Room 13
1010 jar=(harp_cost+vase_cost)/2+5
1020 apple%=(torch%*6+horn%) MOD 171
1030 IF apple%>badge% THEN GOSUB 4960
1040 GOTO 2750
1050 REM Room 14
1060 ring_cost=(whip+arrow_cost)/2+4
1070 drum%=(key%*9+wand%) MOD 80
1080 IF drum%>arrow% THEN GOSUB 4950
1090 GOTO 3750
1100 REM Room 15
1110 badge_cost=(apple_cost+arrow_cost)/2+5
1120 whip%=(mask%*2+sword%) MOD 139
1130 IF whip%>oar% THEN GOSUB 4950
1140 GOTO 3150
1150 REM Room 16
1160 boat=(apple+net_cost)/2+1
1170 ink%=(yarn%*5+apple%) MOD 159
1180 IF ink%>rope% THEN GOSUB 5000
1190 GOTO 2250
1200 REM Room 17
1210 gem_cost=(pearl_cost+arrow_cost)/2+4
1220 quill%=(gate%*3+lamp%) MOD 50
1230 IF quill%>rope% THEN GOSUB 4970
1240 GOTO 3200
1250 REM Room 18
1260 pearl_cost=(bell_cost+quill_cost)/2+5
1270 drum%=(egg%*9+mask%) MOD 187
1280 IF drum%>drum% THEN GOSUB 4990
1290 GOTO 3950
1300 REM Room 19
1310 wand_cost=(coin+whip)/2+1
1320 boat%=(harp%*3+arrow%) MOD 135
1330 IF boat%>rope% THEN GOSUB 4940
1340 GOTO 3050
1350 REM Room 20
1360 horn_cost=(ring_cost+horn)/2+2
1370 bell%=(crown%*3+door%) MOD 124
1380 IF bell%>sail% THEN GOSUB 4950
1390 GOTO 4400
1400 REM Room 21
1410 oar=(ink_cost+rope)/2+1
1420 egg%=(boat%*3+pearl%) MOD 68
1430 IF egg%>jar% THEN GOSUB 4930
1440 GOTO 3450
1450 REM Room 22
1460 horn=(horn_cost+lamp_cost)/2+1
1470 door%=(apple%*7+urn%) MOD 175
1480 IF door%>net% THEN GOSUB 4980
1490 GOTO 3550
1500 REM Room 23
1510 crown=(jar+sail_cost)/2+3
1520 key%=(drum%*5+ink%) MOD 66
1530 IF key%>yarn% THEN GOSUB 4960
1540 GOTO 4700
1550 REM Room 24
1560 vase=(apple_cost+torch)/2+3
1570 wand%=(door%*9+pearl%) MOD 95
1580 IF wand%>door% THEN GOSUB 4930
1590 GOTO 1750
1600 REM Room 25
1610 crown_cost=(egg+horn)/2+5
1620 badge%=(candle%*9+horn%) MOD 149
1630 IF badge%>sword% THEN GOSUB 5000
1640 GOTO 500
1650 REM Room 26
1660 candle_cost=(gem+wand_cost)/2+4
1670 wand%=(arrow%*2+drum%) MOD 159
1680 IF wand%>harp% THEN GOSUB 4940
1690 GOTO 3250
1700 REM Room 27
1710 egg=(ring_cost+gate_cost)/2+3
1720 gem%=(door%*5+key%) MOD 135
1730 IF gem%>net% THEN GOSUB 4990
1740 GOTO 2900
1750 REM Room 28
1760 gate_cost=(jar+lamp_cost)/2+3
1770 net%=(key%*2+gem%) MOD 96
1780 IF net%>quill% THEN GOSUB 4940
1790 GOTO 4150
1800 REM Room 29
1810 gate=(boat+quill)/2+2
1820 badge%=(flask%*2+urn%) MOD 173
1830 IF badge%>net% THEN GOSUB 4930
1840 GOTO 2450
1850 REM Room 30
1860 key_cost=(pearl_cost+candle_cost)/2+4
1870 lamp%=(rope%*9+coin%) MOD 99
1880 IF lamp%>drum% THEN GOSUB 4950
1890 GOTO 2800
1900 REM Room 31
1910 drum=(flask_cost+lamp)/2+5
1920 pearl%=(torch%*6+crown%) MOD 121
1930 IF pearl%>egg% THEN GOSUB 4970
1940 GOTO 600
1950 REM Room 32
1960 torch=(boat+door_cost)/2+3
1970 torch%=(badge%*7+bell%) MOD 55
1980 IF torch%>sword% THEN GOSUB 5000
1990 GOTO 2550
2000 REM Room 33
2010 lamp=(horn+net_cost)/2+2
2020 map%=(key%*4+badge%) MOD 101
2030 IF map%>arrow% THEN GOSUB 4960
2040 GOTO 2600
2050 REM Room 34
2060 egg=(horn_cost+oar)/2+4
2070 oar%=(lamp%*7+key%) MOD 67
2080 IF oar%>sword% THEN GOSUB 4950
2090 GOTO 4050
2100 REM Room 35
2110 torch=(net+lamp_cost)/2+3
2120 gem%=(badge%*2+sword%) MOD 65
2130 IF gem%>sail% THEN GOSUB 4990
2140 GOTO 3100
2150 REM Room 36
2160 mask=(candle+torch_cost)/2+5
2170 badge%=(yarn%*7+coin%) MOD 68
2180 IF badge%>horn% THEN GOSUB 5000
2190 GOTO 4100
2200 REM Room 37
2210 flask=(pearl_cost+coin)/2+4
2220 bell%=(horn%*8+bell%) MOD 62
2230 IF bell%>ink% THEN GOSUB 4990
2240 GOTO 2700
2250 REM Room 38
2260 mask_cost=(bell_cost+pearl)/2+2
2270 bell%=(badge%*8+gate%) MOD 186
2280 IF bell%>harp% THEN GOSUB 4940
2290 GOTO 650
2300 REM Room 39
2310 boat_cost=(gem+map)/2+5
2320 candle%=(whip%*3+gem%) MOD 54
2330 IF candle%>sail% THEN GOSUB 4980
2340 GOTO 4550
2350 REM Room 40
2360 ring_cost=(key_cost+ink)/2+1
2370 pearl%=(wand%*6+sail%) MOD 107
2380 IF pearl%>yarn% THEN GOSUB 4940
2390 GOTO 950
2400 REM Room 41
2410 jar=(bell_cost+wand)/2+4
2420 torch%=(candle%*7+door%) MOD 83
2430 IF torch%>whip% THEN GOSUB 4940
2440 GOTO 2350
2450 REM Room 42
2460 pearl_cost=(urn+urn)/2+3
2470 candle%=(rope%*2+urn%) MOD 113
2480 IF candle%>bell% THEN GOSUB 4960
2490 GOTO 1150
2500 REM Room 43
2510 apple_cost=(flask_cost+jar_cost)/2+3
2520 coin%=(boat%*8+yarn%) MOD 50
2530 IF coin%>key% THEN GOSUB 4950
2540 GOTO 450
2550 REM Room 44
2560 bell=(map_cost+coin)/2+4
2570 drum%=(arrow%*6+coin%) MOD 147
2580 IF drum%>yarn% THEN GOSUB 4950
2590 GOTO 2050
2600 REM Room 45
2610 candle_cost=(door+jar)/2+3
2620 lamp%=(egg%*9+map%) MOD 123
2630 IF lamp%>badge% THEN GOSUB 4940
2640 GOTO 1900
2650 REM Room 46
2660 wand_cost=(yarn_cost+coin)/2+2
2670 arrow%=(crown%*7+rope%) MOD 116
2680 IF arrow%>arrow% THEN GOSUB 4960
2690 GOTO 1250
2700 REM Room 47
2710 urn_cost=(key_cost+quill)/2+3
2720 door%=(oar%*7+apple%) MOD 91
2730 IF door%>egg% THEN GOSUB 4940
2740 GOTO 800
2750 REM Room 48
2760 whip=(urn_cost+mask_cost)/2+4
2770 egg%=(drum%*8+crown%) MOD 135
2780 IF egg%>map% THEN GOSUB 5000
2790 GOTO 3900
2800 REM Room 49
2810 sword=(oar_cost+map_cost)/2+1
2820 rope%=(egg%*4+whip%) MOD 171
2830 IF rope%>urn% THEN GOSUB 4930
2840 GOTO 3700
2850 REM Room 50
2860 gem=(ink+ring)/2+1
2870 ring%=(bell%*2+horn%) MOD 173
2880 IF ring%>net% THEN GOSUB 4990
2890 GOTO 3000
2900 REM Room 51
2910 oar_cost=(rope+quill)/2+3
2920 gate%=(jar%*7+horn%) MOD 143
2930 IF gate%>net% THEN GOSUB 4960
2940 GOTO 4650
2950 REM Room 52
2960 crown=(rope_cost+key)/2+2
2970 quill%=(net%*5+urn%) MOD 147
2980 IF quill%>badge% THEN GOSUB 4940
2990 GOTO 3800
3000 REM Room 53
3010 mask=(harp_cost+quill)/2+3
3020 coin%=(key%*9+torch%) MOD 186
3030 IF coin%>candle% THEN GOSUB 4960
3040 GOTO 1100
3050 REM Room 54
3060 gate_cost=(arrow+oar)/2+4
3070 coin%=(vase%*2+map%) MOD 56
3080 IF coin%>lamp% THEN GOSUB 4990
3090 GOTO 3300
3100 REM Room 55
3110 sail_cost=(pearl_cost+mask_cost)/2+5
3120 whip%=(quill%*2+whip%) MOD 87
3130 IF whip%>ring% THEN GOSUB 4980
3140 GOTO 1200
3150 REM Room 56
3160 badge=(torch_cost+apple_cost)/2+1
3170 gem%=(key%*2+candle%) MOD 141
3180 IF gem%>ring% THEN GOSUB 4970
3190 GOTO 3500
3200 REM Room 57
3210 arrow=(yarn+boat)/2+1
3220 horn%=(boat%*6+net%) MOD 193
3230 IF horn%>gem% THEN GOSUB 5000
3240 GOTO 1600
3250 REM Room 58
3260 torch_cost=(flask+crown_cost)/2+5
3270 crown%=(horn%*8+quill%) MOD 50
3280 IF crown%>pearl% THEN GOSUB 4990
3290 GOTO 2650
3300 REM Room 59
3310 net=(urn_cost+gem_cost)/2+3
3320 gem%=(map%*3+yarn%) MOD 145
3330 IF gem%>horn% THEN GOSUB 4940
3340 GOTO 2000
3350 REM Room 60
3360 rope=(arrow_cost+drum)/2+2
3370 lamp%=(jar%*3+ring%) MOD 97
3380 IF lamp%>harp% THEN GOSUB 4940
3390 GOTO 2200
3400 REM Room 61
3410 wand_cost=(ink_cost+key_cost)/2+4
3420 ring%=(harp%*5+lamp%) MOD 157
3430 IF ring%>jar% THEN GOSUB 4940
3440 GOTO 2500
3450 REM Room 62
3460 coin_cost=(oar+lamp)/2+1
3470 ring%=(arrow%*6+yarn%) MOD 194
3480 IF ring%>flask% THEN GOSUB 4990
3490 GOTO 4600
3500 REM Room 63
3510 pearl=(candle_cost+drum)/2+1
3520 coin%=(mask%*9+door%) MOD 182
3530 IF coin%>boat% THEN GOSUB 4980
3540 GOTO 3650
3550 REM Room 64
3560 pearl=(oar_cost+quill_cost)/2+1
3570 pearl%=(harp%*2+gate%) MOD 90
3580 IF pearl%>crown% THEN GOSUB 4940
3590 GOTO 4000
3600 REM Room 65
3610 coin_cost=(lamp+map_cost)/2+3
3620 oar%=(coin%*4+yarn%) MOD 198
3630 IF oar%>coin% THEN GOSUB 4980
3640 GOTO 400
3650 REM Room 66
3660 gem=(door+candle_cost)/2+3
3670 gate%=(gem%*4+sword%) MOD 71
3680 IF gate%>horn% THEN GOSUB 4990
3690 GOTO 4450
3700 REM Room 67
3710 wand_cost=(oar_cost+horn)/2+5
3720 pearl%=(apple%*7+door%) MOD 50
3730 IF pearl%>urn% THEN GOSUB 4990
3740 GOTO 4300
3750 REM Room 68
3760 crown_cost=(drum+badge)/2+1
3770 urn%=(key%*9+net%) MOD 100
3780 IF urn%>mask% THEN GOSUB 4990
3790 GOTO 1450
3800 REM Room 69
3810 key=(arrow_cost+harp)/2+3
3820 urn%=(candle%*8+mask%) MOD 66
3830 IF urn%>wand% THEN GOSUB 4990
3840 GOTO 4500
3850 REM Room 70
3860 coin=(sail+whip)/2+1
3870 ring%=(horn%*4+jar%) MOD 74
3880 IF ring%>yarn% THEN GOSUB 5000
3890 GOTO 4850
3900 REM Room 71
3910 lamp_cost=(oar+urn)/2+1
3920 whip%=(pearl%*9+net%) MOD 83
3930 IF whip%>candle% THEN GOSUB 4930
3940 GOTO 1650
3950 REM Room 72
3960 key=(egg_cost+yarn_cost)/2+4
3970 arrow%=(ink%*8+wand%) MOD 70
3980 IF arrow%>bell% THEN GOSUB 4960
3990 GOTO 4250
4000 REM Room 73
4010 pearl=(map_cost+torch_cost)/2+1
4020 apple%=(torch%*6+torch%) MOD 180
4030 IF apple%>arrow% THEN GOSUB 4930
4040 GOTO 750
4050 REM Room 74
4060 map=(harp_cost+boat)/2+2
4070 vase%=(rope%*2+ring%) MOD 155
4080 IF vase%>rope% THEN GOSUB 4990
4090 GOTO 4350
4100 REM Room 75
4110 arrow=(mask+badge_cost)/2+2
4120 mask%=(drum%*8+boat%) MOD 144
4130 IF mask%>gem% THEN GOSUB 4990
4140 GOTO 1000
4150 REM Room 76
4160 jar_cost=(pearl+pearl_cost)/2+3
4170 jar%=(door%*6+apple%) MOD 81
4180 IF jar%>egg% THEN GOSUB 5000
4190 GOTO 4200
4200 REM Room 77
4210 drum=(gate_cost+lamp)/2+2
4220 badge%=(ring%*2+urn%) MOD 131
4230 IF badge%>sword% THEN GOSUB 4950
4240 GOTO 1700
4250 REM Room 78
4260 oar_cost=(torch+bell)/2+1
4270 boat%=(oar%*4+rope%) MOD 71
4280 IF boat%>jar% THEN GOSUB 4950
4290 GOTO 1950
4300 REM Room 79
4310 flask_cost=(coin_cost+arrow_cost)/2+5
4320 gem%=(drum%*3+key%) MOD 78
4330 IF gem%>coin% THEN GOSUB 4990
4340 GOTO 550
4350 REM Room 80
4360 flask_cost=(badge_cost+whip_cost)/2+5
4370 oar%=(torch%*9+horn%) MOD 195
4380 IF oar%>door% THEN GOSUB 4970
4390 GOTO 1850
4400 REM Room 81
4410 badge=(wand_cost+jar)/2+2
4420 apple%=(pearl%*9+bell%) MOD 52
4430 IF apple%>apple% THEN GOSUB 4960
4440 GOTO 900
4450 REM Room 82
4460 jar_cost=(sword+bell_cost)/2+1
4470 vase%=(horn%*5+badge%) MOD 148
4480 IF vase%>net% THEN GOSUB 4930
4490 GOTO 4800
4500 REM Room 83
4510 yarn_cost=(badge_cost+horn)/2+3
4520 sail%=(coin%*6+pearl%) MOD 146
4530 IF sail%>lamp% THEN GOSUB 4950
4540 GOTO 700
4550 REM Room 84
4560 drum=(mask_cost+urn_cost)/2+5
4570 bell%=(gem%*8+coin%) MOD 181
4580 IF bell%>lamp% THEN GOSUB 4980
4590 GOTO 3400
4600 REM Room 85
4610 ink_cost=(jar+door)/2+4
4620 sword%=(net%*2+gem%) MOD 195
4630 IF sword%>sword% THEN GOSUB 4930
4640 GOTO 1350
4650 REM Room 86
4660 crown=(flask+key)/2+3
4670 crown%=(mask%*7+ink%) MOD 120
4680 IF crown%>torch% THEN GOSUB 4950
4690 GOTO 3350
4700 REM Room 87
4710 horn=(wand+vase)/2+4
4720 ink%=(arrow%*4+horn%) MOD 117
4730 IF ink%>sail% THEN GOSUB 4950
4740 GOTO 2400
4750 REM Room 88
4760 jar=(coin+horn)/2+1
4770 net%=(yarn%*9+badge%) MOD 176
4780 IF net%>badge% THEN GOSUB 4930
4790 GOTO 2100
4800 REM Room 89
4810 ink_cost=(horn+map_cost)/2+5
4820 ring%=(wand%*5+whip%) MOD 78
4830 IF ring%>boat% THEN GOSUB 4940
4840 GOTO 3600
4850 REM Room 90
4860 candle=(door+urn_cost)/2+5
4870 sword%=(lamp%*3+jar%) MOD 80
4880 IF sword%>quill% THEN GOSUB 4970
4890 GOTO 4900
4900 turns%=turns%+1:IF turns%<12 THEN 2850
4910 PRINT INT(apple+gate+yarn_cost),arrow%+key%+wand%
4920 END
4930 wand=wand+sword%/16:RETURN
4940 badge_cost=badge_cost+lamp%/16:RETURN
4950 apple=apple+map%/16:RETURN
4960 torch_cost=torch_cost+urn%/16:RETURN
4970 oar_cost=oar_cost+pearl%/16:RETURN
4980 lamp=lamp+gem%/16:RETURN
4990 wand=wand+map%/16:RETURN
5000 ring=ring+sword%/16:RETURN
