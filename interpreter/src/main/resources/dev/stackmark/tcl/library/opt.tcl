# The package opt: procedures whose parameters are flags, typed values and optional words.
#
# A description is a list of {name ?-type? ?default? ?help?}. It is kept as a list of groups: a run of flags, which may
# come in any order, or one other parameter. A parameter is a dictionary of name, variable, type, choices, value and help.

namespace eval ::tcl {
    namespace export OptKeyRegister OptKeyDelete OptKeyError OptKeyParse OptProc OptProcArgGiven OptParse \
            Lempty Lget Lassign Lvarpop Lvarpop1 Lvarset Lvarincr SetMax SetMin
    variable OptDesc
    array set OptDesc {}
    variable OptDescN 0
}

proc ::tcl::OptKeyRegister {desc {key {}}} {
    variable OptDesc
    variable OptDescN
    set groups {}
    foreach item $desc {
        set parameter [OptParameter $item]
        if {[OptIsFlag $parameter] && [llength $groups] && [OptIsFlag [lindex $groups end 0]]} {
            lset groups end end+1 $parameter
        } else {
            lappend groups [list $parameter]
        }
    }
    if {$key eq ""} {
        while {[info exists OptDesc($OptDescN)]} {
            incr OptDescN
        }
        set key $OptDescN
        incr OptDescN
    }
    set OptDesc($key) $groups
    return $key
}

proc ::tcl::OptKeyDelete {key} {
    unset ::tcl::OptDesc($key)
}

proc ::tcl::OptKeyError {prefix key {header 0}} {
    OptExplain $prefix [concat {*}[OptGroups $key]] $header
}

proc ::tcl::OptParse {desc arglist} {
    set key [OptKeyRegister $desc]
    try {
        uplevel 1 [list ::tcl::OptKeyParse $key $arglist]
    } finally {
        OptKeyDelete $key
    }
}

proc ::tcl::OptProc {name desc body} {
    set namespace [uplevel 1 {::namespace current}]
    set key [expr {[string match ::* $name] || $namespace eq "::" ? $name : "${namespace}::$name"}]
    OptKeyRegister $desc $key
    uplevel 1 [list ::proc $name args "set Args \[::tcl::OptKeyParse [list $key] \$args\]; $body"]
    return $key
}

proc ::tcl::OptProcArgGiven {name} {
    upvar 1 Args given
    expr {$name in $given}
}

# Sets the caller's variables, and returns the names of the parameters that were given.
proc ::tcl::OptKeyParse {key arglist} {
    set groups [OptGroups $key]
    if {[string equal -nocase $arglist -help]} {
        return -code error [OptKeyError "Usage information:" $key 1]
    }
    set given {}
    foreach group $groups {
        if {[OptIsFlag [lindex $group 0]]} {
            OptTakeFlags $group arglist given
        } else {
            OptTakeWord [lindex $group 0] arglist given
        }
    }
    if {[llength $arglist]} {
        return -code error [OptKeyError "too many arguments (unexpected argument(s): $arglist), usage:" $key 1]
    }
    set names {}
    foreach parameter [concat {*}$groups] {
        dict with parameter {}
        if {[dict exists $given $name]} {
            set value [dict get $given $name]
            lappend names $name
        }
        uplevel 1 [list ::set $variable $value]
    }
    return $names
}

proc ::tcl::OptCheckType {arg type {typeArgs {}}} {
    switch -- $type {
        int {
            if {![string is integer -strict $arg]} {
                error "not an integer"
            }
        }
        float { return [expr {double($arg)}] }
        list - script { llength $arg }
        boolean {
            if {![string is boolean -strict $arg]} {
                error "non canonic boolean"
            }
            return [expr {bool($arg)}]
        }
        choice {
            if {$arg ni $typeArgs} {
                error "invalid choice"
            }
        }
        string {
            if {[string match -* $arg]} {
                error "no values for flags"
            }
        }
    }
    return $arg
}

proc ::tcl::OptGroups {key} {
    if {![info exists ::tcl::OptDesc($key)]} {
        error "Unknown option description key \"$key\""
    }
    return $::tcl::OptDesc($key)
}

proc ::tcl::OptIsFlag {parameter} {
    string match -* [dict get $parameter name]
}

# The second of two words is the default, unless it is text and the parameter may be left out: then it is the help.
proc ::tcl::OptParameter {item} {
    if {[llength $item] < 1 || [llength $item] > 4} {
        error "invalid description format: $item\n should be a list of\
                {varname|-flagname ?-type? ?defaultvalue? ?helpstring?}"
    }
    set rest [lassign $item name]
    set flag [string match -* $name]
    set mayBeLeftOut [expr {$flag || [string match {\?*} $name] || $name eq "args"}]
    set type [string range [lindex $rest 0] 1 end]
    lassign {} value help choices
    if {![llength $rest] || ([llength $rest] == 1 && $mayBeLeftOut && [OptGuessType [lindex $rest 0]] eq "string")} {
        lassign [list [expr {$flag ? "boolflag" : "any"}] [expr {$flag ? 0 : ""}] [lindex $rest 0]] type value help
    } elseif {[llength $rest] == 3 || ([llength $rest] == 2 && [string match {-[a-z]*} [lindex $rest 0]])} {
        lassign $rest - value help
        if {[llength $rest] == 2 && !$mayBeLeftOut && $type ne "choice"} {
            lassign [list {} $value] value help
        }
    } else {
        lassign $rest value help
        set type [OptGuessType $value]
    }
    if {$type eq "choice"} {
        set choices $value
        set value [lindex $choices 0]
    } elseif {$type in {boolean boolflag} && [string is boolean -strict $value]} {
        set value [expr {bool($value)}]
    }
    set variable [expr {$flag ? [string range $name 1 end] : [string trim $name ?]}]
    dict create name $name variable $variable type $type choices $choices value $value help $help
}

proc ::tcl::OptGuessType {value} {
    if {[string tolower $value] in {true false}} {
        return boolean
    } elseif {[string is integer -strict $value]} {
        return int
    }
    expr {[string is double -strict $value] ? "float" : "string"}
}

proc ::tcl::OptTakeFlags {flags wordsName givenName} {
    upvar 1 $wordsName words $givenName given
    while {[string match -* [lindex $words 0]]} {
        set words [lassign $words word]
        if {$word eq "--"} {
            return
        }
        set flag [OptFindFlag $flags $word]
        if {[dict get $flag type] eq "boolflag"} {
            dict set given [dict get $flag name] 1
        } else {
            dict set given [dict get $flag name] [OptTakeValue $flag words]
        }
    }
}

# The flag that a word is, in its own case or any, or else the only one that it begins.
proc ::tcl::OptFindFlag {flags word} {
    foreach options [list {} -nocase [list -nocase -length [string length $word]]] {
        set found [lmap flag $flags {expr {[string equal {*}$options [dict get $flag name] $word] ? $flag : [continue]}}]
        if {[llength $found] == 1} {
            return [lindex $found 0]
        } elseif {[llength $found]} {
            error [OptExplain "ambigous option \"$word\", choose from:" $found]
        }
    }
    error [OptExplain "bad flag \"$word\", must be one of" $flags]
}

# An optional parameter leaves a word of the wrong type to those that follow.
proc ::tcl::OptTakeWord {parameter wordsName givenName} {
    upvar 1 $wordsName words $givenName given
    set name [dict get $parameter name]
    if {$name eq "args"} {
        if {[llength $words]} {
            dict set given $name $words
        }
        set words {}
    } elseif {![string match {\?*} $name]} {
        dict set given $name [OptTakeValue $parameter words]
    } elseif {![catch {OptTakeValue $parameter words} value]} {
        dict set given $name $value
    }
}

proc ::tcl::OptTakeValue {parameter wordsName} {
    upvar 1 $wordsName words
    dict with parameter {}
    if {![llength $words]} {
        error [OptExplain "no value given for parameter \"$name\" (use -help for full usage) :" [list $parameter]]
    }
    set word [lindex $words 0]
    if {[catch {OptCheckType $word $type $choices} value]} {
        error [OptExplain "bad value \"$word\" for [expr {[OptIsFlag $parameter] ? "flag" : "parameter"}]" [list $parameter]]
    }
    set words [lrange $words 1 end]
    return $value
}

# A message, followed by a table of parameters. A list of choices may be wider than its column.
proc ::tcl::OptExplain {message parameters {header 0}} {
    set rows {}
    if {$header} {
        set rows {{Var/FlagName Type Value Help} {------------ ---- ----- ----} {(-help {} {} {gives this help)}}}
    }
    lassign [expr {$header ? {12 4 5} : {0 0 0}}] nameWidth typeWidth valueWidth
    foreach parameter $parameters {
        dict with parameter {}
        if {$type in {boolean boolflag} && [string is boolean -strict $value]} {
            set value [expr {$value ? "true" : "false"}]
        }
        set shown ([expr {$type eq "choice" ? $choices : $value}])
        lappend rows [list $name $type $shown $help]
        SetMax nameWidth [string length $name]
        SetMax typeWidth [string length $type]
        SetMax valueWidth [expr {[string length $shown] <= 12 && $type ne "choice" ? [string length $shown] : 0}]
    }
    foreach row $rows {
        append message \n [string trimright [format "    %-${nameWidth}s %-${typeWidth}s %-${valueWidth}s %s" {*}$row]]
    }
    return $message
}

proc ::tcl::Lempty {list} {
    expr {![llength $list]}
}

proc ::tcl::Lget {list indexes} {
    lindex $list {*}$indexes
}

# Unlike lassign, this leaves the variables that get no element alone, and says how many it set.
proc ::tcl::Lassign {list args} {
    set count [expr {min([llength $list], [llength $args])}]
    uplevel 1 [list ::lassign $list {*}[lrange $args 0 $count-1]]
    return $count
}

proc ::tcl::Lvarset {listName indexes value} {
    upvar 1 $listName list
    if {[llength $indexes] == 1} {
        Lvarset1 list $indexes $value
    } else {
        lset list $indexes $value
    }
    return
}

proc ::tcl::Lvarset1 {listName index value} {
    upvar 1 $listName list
    while {[llength $list] < $index} {
        lappend list {}
    }
    lset list $index $value
    return
}

proc ::tcl::Lvarincr {listName indexes {step 1}} {
    upvar 1 $listName list
    lset list $indexes [expr {[lindex $list $indexes] + $step}]
    lindex $list $indexes
}

proc ::tcl::Lvarpop1 {listName} {
    upvar 1 $listName list
    set list [lrange $list 1 end]
}

proc ::tcl::Lvarpop {listName} {
    upvar 1 $listName list
    set list [lassign $list first]
    return $first
}

proc ::tcl::SetMax {name value} {
    upvar 1 $name variable
    if {![info exists variable] || $value > $variable} {
        set variable $value
    }
}

proc ::tcl::SetMin {name value} {
    upvar 1 $name variable
    if {![info exists variable] || $value < $variable} {
        set variable $value
    }
}
