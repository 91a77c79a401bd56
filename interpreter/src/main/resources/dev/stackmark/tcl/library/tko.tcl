# The package tko: options for TclOO classes, in the manner of Tk. This half declares the options of classes.
#
# A definition is {dbname dbclass default flag}, or {-synonym flag}. A class keeps two dictionaries in its namespace:
#   Tko   all of its definitions; until something changes them, it has none and those of its superclasses apply
#   Tko_  what tko_option has declared in it, as tko_option reports that

namespace eval ::tko {
    namespace export init option
    namespace ensemble create
}

proc ::tko::init {args} {
    if {[llength $args] == 3} {
        NeedTk
        Wrap [uplevel 1 {::tko::Adopt ::tko::Widget}] {*}$args
        return
    } elseif {[llength $args] > 1} {
        return -code error -errorcode {TCL WRONGARGS} "wrong # args: should be\
            \"::tko::init ?tkoclass?\" or \"::tko::init widgetcommand optionlist methodlist\""
    }
    set class [uplevel 1 [list ::tko::Adopt {*}$args]]
    set [VariableOf $class Tko] [expr {[llength $args] ? [Inherited $class] : {}}]
    return
}

proc ::tko::option {classname operation args} {
    set class [uplevel 1 [list ::namespace which $classname]]
    if {![info object isa class $class] || ![IsTko $class]} {
        Fail CLASS "\"$classname\" is not a tko class"
    }
    set options [OptionsOf $class]
    switch -glob -- $operation {
        get {
            if {![llength $args]} {
                return $options
            }
            return [concat {*}[lmap name $args {list $name [Definition $options $name]}]]
        }
        hide - show {
            if {![llength $args]} {
                return [Names $options $operation]
            }
            set options [Mark $options $operation $args]
        }
        delete {
            set options [Without $options [expr {[llength $args] ? $args : [dict keys $options]}]]
        }
        -* {
            set options [Declare $class $options [list $operation {*}$args]]
        }
        default {
            Fail OPERATION "bad operation \"$operation\": must be delete, get, hide, show, or an option to define"
        }
    }
    set [VariableOf $class Tko] $options
    return
}

proc ::tko_createclass {} {
    uplevel 1 ::tko::Adopt
    return
}

proc ::tko_createsuperclass {tkoclass} {
    uplevel 1 [list ::tko::Adopt $tkoclass]
    return
}

proc ::tko_option {args} {
    set class [uplevel 1 ::oo::define::self]
    upvar #0 [tko::VariableOf $class Tko] options [tko::VariableOf $class Tko_] declared
    set current [tko::Declared $class]
    lassign $args name dbname dbclass default body startbody
    switch [llength $args] {
        0 { return $current }
        1 { return [tko::Definition $current $name] }
        2 { set entry [list $dbname] }
        5 { set entry [list $dbname $dbclass $default] }
        6 { set entry [list $dbname $dbclass $default $body] }
        default {
            return -code error -errorcode {TCL WRONGARGS} "wrong # args: should be\
                \"tko_option ?-option? ?-synonym?\" or \"tko_option -option dbname dbclass default body ?startbody?\""
        }
    }
    set definition [tko::Checked $name [tko::DefinitionFor $entry]]
    if {[llength $args] > 2} {
        oo::define $class method $name {} [expr {[llength $args] == 6 ? $startbody : $body}]
    }
    if {[info exists options]} {
        dict set options $name $definition
    }
    dict set declared $name $entry
}

# The widget half of the package comes with Tk, which is loaded when one of these is first used.
proc ::tko::NeedTk {} {
    if {[namespace which ::tko::Widget] eq ""} {
        package require Tk
    }
}

apply {{} {
    foreach {command meaning} {
        ::tko_createwidget {::tko::CreateWidget ::tko::Widget} ::tko_createsuperwidget ::tko::CreateWidget
        ::tko_optionadd ::tko::AddOptions ::tko::widget ::tko::CreateWrapper ::tko::optionchanged ::tko::Restyle
        ::tko::snap ::tk::Snap ::tko::toplevel ::tko::toplevel ::tko::frame ::tko::frame ::tko::labelframe ::tko::labelframe
    } {
        proc $command {args} "::tko::NeedTk; uplevel 1 \[list $meaning {*}\$args\]"
    }
}}

# Makes a tko class of the one whose definition script calls this, and returns its name.
proc ::tko::Adopt {args} {
    set class [uplevel 1 ::oo::define::self]
    if {[string trimleft [lindex $args 0] :] in {tko::toplevel tko::frame tko::labelframe}} {
        NeedTk
    }
    if {[llength $args]} {
        uplevel 1 [list ::oo::define::superclass -set {*}$args]
        if {![IsTko $class]} {
            Fail CLASS "\"[lindex $args 0]\" is not a tko class"
        }
    } elseif {![IsTko $class]} {
        set others [lsearch -all -inline -not -exact [info class superclasses $class] ::oo::object]
        oo::define $class superclass -set ::tko::Configurable {*}$others
    }
    oo::define $class variable -append tko
    if {[IsWidget $class]} {
        ActAsWidgetCommand $class
    }
    return $class
}

proc ::tko::IsWidget {class} {
    expr {[lsearch -exact -index 2 [info class call $class cget] ::tko::Widget] >= 0}
}

proc ::tko::IsTko {class} {
    expr {[lsearch -exact -index 2 [info class call $class cget] ::tko::Configurable] >= 0}
}

proc ::tko::VariableOf {class name} {
    return [info object namespace $class]::$name
}

proc ::tko::OptionsOf {class} {
    if {[info exists [VariableOf $class Tko]]} {
        return [set [VariableOf $class Tko]]
    }
    dict merge [Inherited $class] [dict map {name entry} [Declared $class] {DefinitionFor $entry}]
}

proc ::tko::Inherited {class} {
    dict merge {*}[lmap superclass [lreverse [info class superclasses $class]] {OptionsOf $superclass}]
}

proc ::tko::Declared {class} {
    upvar #0 [VariableOf $class Tko_] declared
    expr {[info exists declared] ? $declared : {}}
}

# What tko_option has declared in a class and its superclasses.
proc ::tko::AllDeclared {class} {
    set inherited [lmap superclass [lreverse [info class superclasses $class]] {AllDeclared $superclass}]
    dict merge {*}$inherited [Declared $class]
}

proc ::tko::DefinitionFor {entry} {
    list {*}[lrange $entry 0 2] O
}

# Adds pairs of names and definitions to the options of a class. An odd word at the end is the last one's method.
proc ::tko::Declare {class options words} {
    set pairs [expr {[llength $words] > 1 && [llength $words] % 2 ? [lrange $words 0 end-1] : $words}]
    foreach {name definition} $pairs {
        dict set options $name [Checked $name $definition]
    }
    if {[llength $pairs] < [llength $words]} {
        oo::define $class variable -append tko
        oo::define $class method $name {} [lindex $words end]
    }
    return $options
}

proc ::tko::Checked {name definition} {
    if {![string match -?* $name]} {
        Fail NAME "bad option name \"$name\": must begin with \"-\""
    }
    if {[llength $definition] != 4 && !([llength $definition] == 2 && [string match -?* [lindex $definition 0]])} {
        Fail DEFINITION "bad definition of option \"$name\": must be {dbname dbclass default flag} or {-synonym flag}"
    }
    if {[string toupper [lindex $definition end]] ni {{} O R V C W}} {
        Fail DEFINITION "bad flag \"[lindex $definition end]\" of option \"$name\": must be one of oO, rR, vV, cC, or wW"
    }
    return $definition
}

proc ::tko::Definition {options name} {
    if {![dict exists $options $name]} {
        Fail UNKNOWN "unknown option \"$name\""
    }
    dict get $options $name
}

proc ::tko::IsHidden {definition} {
    string is lower -strict [lindex $definition end]
}

# The hidden options for "hide", and the others for "show".
proc ::tko::Names {options which} {
    dict keys [dict filter $options script {name definition} {
        expr {[IsHidden $definition] == ($which eq "hide")}
    }]
}

proc ::tko::Mark {options which names} {
    foreach name $names {
        set definition [Definition $options $name]
        set flag [expr {[lindex $definition end] eq "" ? "O" : [lindex $definition end]}]
        lset definition end [expr {$which eq "hide" ? [string tolower $flag] : [string toupper $flag]}]
        dict set options $name $definition
    }
    return $options
}

proc ::tko::Without {options names} {
    foreach name $names {
        if {[lindex [Definition $options $name] end] in {v V c C}} {
            Fail PERMANENT "option \"$name\" cannot be deleted"
        }
    }
    dict remove $options {*}$names
}

proc ::tko::Fail {cause message} {
    return -code error -errorcode [list TKO $cause] $message
}
