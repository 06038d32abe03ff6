; The OS layer on CP/M 2.2. hooks.asm has the hooks that lead here.

        include "os/cpm/bdos.asm"
        include "os/cpm/run.asm"
        include "os/cpm/console.asm"
        include "os/cpm/clock.asm"
        include "os/cpm/names.asm"
        include "os/cpm/channels.asm"
        include "os/cpm/records.asm"
        include "os/cpm/programs.asm"
        include "os/cpm/directory.asm"
