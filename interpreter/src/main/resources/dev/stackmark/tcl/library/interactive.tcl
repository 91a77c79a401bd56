# What unknown tries at a prompt: a program to run, a history substitution, an abbreviation.
# Gives the script to evaluate in place of the words, or nothing.
proc ::tcl::GuessCommand {words} {
    set arguments [lassign $words name]
    if {![info exists ::auto_noexec] && [namespace which ::exec] ne "" && [set program [auto_execok $name]] ne ""} {
        return [list exec >&@stdout <@stdin {*}$program {*}$arguments]
    }
    set recalled [RecallCommand $name]
    if {$recalled ne ""} {
        tclLog $recalled
        return [::history change $recalled]
    }
    set candidates [lmap command [uplevel #0 {info commands}] {
        if {[string first $name $command] != 0} continue
        set command
    }]
    if {[llength $candidates] > 1} {
        return -code error "ambiguous command name \"$name\": [lsort $candidates]"
    }
    if {[llength $candidates] == 1} {
        linsert $arguments 0 [lindex $candidates 0]
    }
}

# Expands !!, !event and ^old^new.
proc ::tcl::RecallCommand {name} {
    switch -glob -- $name {
        !! {
            ::history event
        }
        !?* {
            ::history event [string range $name 1 end]
        }
        ^*^* {
            string map [lrange [split $name ^] 1 2] [::history event]
        }
    }
}
