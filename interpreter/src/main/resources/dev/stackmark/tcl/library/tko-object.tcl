# The package tko: the superclass that gives objects their options.
#
# An object keeps four variables:
#   tko       the array of values, which its methods read and write
#   Tko       the definitions, copied from its class when it is made
#   Tko_      the array of the values last accepted, which cget gives and a refused change goes back to
#   TkoBusy   the options whose methods are running

oo::class create ::tko::Configurable {
    variable tko Tko Tko_ TkoBusy

    constructor {args} {
        foreach name [my TkoStart $args] {
            my TkoChange $name $tko($name)
        }
        if {[llength [self next]]} {
            next
        }
    }

    destructor {
        if {[llength [self next]]} {
            next
        }
    }

    method cget {option} {
        set Tko_([my TkoResolve $option [my TkoIsInside]])
    }

    method configure {args} {
        set inside [my TkoIsInside]
        switch [llength $args] {
            0 { return [my TkoDescribe] }
            1 { return $Tko_([my TkoResolve [lindex $args 0] $inside]) }
        }
        set changes [my TkoResolveAll $args $inside]
        foreach {name value} $changes {
            if {[lindex [dict get $Tko $name] end] in {r R c C}} {
                ::tko::Fail READONLY "option \"$name\" is readonly"
            }
        }
        foreach {name value} $changes {
            my TkoChange $name $value
        }
        my _tko_configure
        return
    }

    method _tko_configure {} {}

    method _tko_option {operation args} {
        my TkoOptions
        switch -glob -- $operation {
            hide - show {
                if {![llength $args]} {
                    return [::tko::Names $Tko $operation]
                }
                set Tko [::tko::Mark $Tko $operation $args]
            }
            delete {
                set Tko [::tko::Without $Tko $args]
                foreach name $args {
                    unset -nocomplain tko($name) Tko_($name)
                }
            }
            add { my TkoAdd {*}$args }
            -* { my TkoAdd $operation {*}$args }
            default {
                ::tko::Fail OPERATION "bad operation \"$operation\": must be add, delete, hide, show, or an option to add"
            }
        }
        return
    }

    method _tko_constructor {arglist} {
        my TkoStart $arglist
        dict for {name entry} [::tko::AllDeclared [info object class [self]]] {
            if {[llength $entry] == 4 && [dict exists $Tko $name]} {
                my TkoChange $name $tko($name)
                oo::objdefine [self] method $name {} [lindex $entry 3]
            }
        }
    }

    method _tko_init {{classname {}}} {
        set class [expr {$classname eq "" ? [lindex [self caller] 0] : $classname}]
        dict for {name entry} [::tko::Declared $class] {
            if {[llength $entry] == 3 && [dict exists [my TkoOptions] $name]} {
                my TkoChange $name $tko($name)
            }
        }
    }

    method _tko_destructor {} {
        unset -nocomplain tko Tko Tko_ TkoBusy
    }

    method <cloned> {original} {
        next $original
        if {[info exists Tko]} {
            my TkoWatch
        }
    }

    # Sets each option to its default or to the value given, calling no method. Returns the names of those given.
    method TkoStart {arguments} {
        unset -nocomplain tko Tko_
        set Tko [::tko::OptionsOf [info object class [self]]]
        set given [my TkoResolveAll $arguments 0]
        array set tko [dict map {name definition} $Tko {
            if {[llength $definition] == 2} continue
            lindex $definition 2
        }]
        array set tko $given
        array set Tko_ [array get tko]
        my TkoWatch
        dict keys $given
    }

    method TkoWatch {} {
        set TkoBusy {}
        trace add variable tko write [list [namespace which my] TkoWritten]
    }

    # The definitions. An object whose constructor did not set its options up gets the defaults here.
    method TkoOptions {} {
        if {![info exists Tko]} {
            my TkoStart {}
        }
        return $Tko
    }

    # Whether the method that calls this was itself called by a method of the same object.
    method TkoIsInside {} {
        expr {[uplevel 2 {::namespace current}] eq [namespace current]}
    }

    # The option that a name stands for, through any synonyms.
    method TkoResolve {name inside} {
        set definition [::tko::Definition [my TkoOptions] $name]
        if {!$inside && [::tko::IsHidden $definition]} {
            ::tko::Fail HIDDEN "option \"$name\" is hidden"
        }
        set followed {}
        while {[llength $definition] == 2} {
            lappend followed $name
            set name [lindex $definition 0]
            if {$name in $followed} {
                ::tko::Fail DEFINITION "option \"$name\" is a synonym of itself"
            }
            set definition [::tko::Definition $Tko $name]
        }
        return $name
    }

    method TkoResolveAll {pairs inside} {
        if {[llength $pairs] % 2} {
            ::tko::Fail VALUE "value for \"[lindex $pairs end]\" missing"
        }
        concat {*}[lmap {name value} $pairs {list [my TkoResolve $name $inside] $value}]
    }

    method TkoDescribe {} {
        lmap name [lsort [::tko::Names [my TkoOptions] show]] {
            set details [lrange [dict get $Tko $name] 0 end-1]
            expr {[llength $details] == 1 ? [list $name {*}$details] : [list $name {*}$details $Tko_($name)]}
        }
    }

    method TkoAdd {name definition args} {
        if {[dict exists $Tko $name]} {
            ::tko::Fail EXISTS "option \"$name\" already exists"
        }
        ::tko::Checked $name $definition
        if {[llength $args]} {
            oo::objdefine [self] variable -append tko
            oo::objdefine [self] method $name {} {*}$args
        }
        dict set Tko $name $definition
        if {[llength $definition] == 4} {
            set Tko_($name) [lindex $definition 2]
            my TkoChange $name $Tko_($name)
        }
    }

    # A widget passes the value on here.
    method TkoApply {name} {}

    method TkoWritten {array name operation} {
        if {$name ni $TkoBusy && [info exists Tko_($name)]} {
            my TkoChange $name $tko($name)
        }
    }

    # Gives an option a value and calls its method, which may alter the value, or refuse it with an error.
    method TkoChange {name value} {
        set busyBefore $TkoBusy
        lappend TkoBusy $name
        try {
            set tko($name) $value
            if {$name ni $busyBefore && $name in [info object methods [self] -all -private]} {
                my $name
            }
            my TkoApply $name
            set Tko_($name) $tko($name)
        } on error {message options} {
            set tko($name) $Tko_($name)
            return -options $options $message
        } finally {
            set TkoBusy $busyBefore
        }
    }
}

if {[namespace which ::tko::DefineWidgets] ne ""} {
    ::tko::DefineWidgets
}
