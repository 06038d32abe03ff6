; What a machine with no calendar and none of Acorn's system calls does instead.

function_time_string:
statement_set_time_string:
        jp error_sorry

star_fx:
star_key:
        ret
