# The package platform::shell: what the package platform says in another Tcl shell.

namespace eval ::platform::shell {}

proc ::platform::shell::generic {shell} {
    Ask $shell {package require platform; puts [platform::generic]}
}

proc ::platform::shell::identify {shell} {
    Ask $shell {package require platform; puts [platform::identify]}
}

proc ::platform::shell::platform {shell} {
    Ask $shell {puts $tcl_platform(platform)}
}

proc ::platform::shell::Ask {shell script} {
    if {![file exists $shell]} {
        return -code error "Shell \"$shell\" does not exist"
    }
    if {![file executable $shell]} {
        return -code error "Shell \"$shell\" is not executable (permissions)"
    }
    lindex [split [exec [file normalize $shell] << $script\n] \n] end
}
