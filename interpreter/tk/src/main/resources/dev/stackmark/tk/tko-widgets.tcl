# The widget half of the package tko. It takes effect once both tko and Tk are loaded, in either order.
#
# A widget is an object whose command has the window's path. The Tk widget's own command is moved into the object's
# namespace, and named by tko(..), so each ends when the other does. Besides those of any tko object, it keeps:
#   TkoChosen    the options that the script has set, which the option database therefore leaves alone
#   TkoShared    the options that are passed on to the Tk widget
#   TkoMaker     the command and options that the constructor gave for the Tk widget

namespace eval ::tko {
    # For each path, the "my" of its object.
    variable widgets {}
}

proc ::tko::DefineWidgets {} {
    oo::class create ::tko::Widget {
        superclass ::tko::Configurable
        variable tko Tko Tko_ TkoBusy TkoChosen TkoShared TkoMaker

        method cget {option} {
            my TkoCatchUp
            next $option
        }

        method configure {args} {
            my TkoCatchUp
            next {*}$args
        }

        method _tko_constructor {arglist {widget {}} {widgetargs {}}} {
            if {$widget ne ""} {
                set TkoMaker [list $widget $widgetargs]
            }
            next $arglist
        }

        method <cloned> {original} {
            ::tko::Fail WIDGET "a widget cannot be copied"
        }

        # Makes the Tk widget. The arguments are its command and options.
        method _tko_wrap {pathname args} {
            set self [self]
            set tko(.) $pathname
            set tko(..) [namespace current]::widget
            rename $self [namespace current]::Self
            try {
                uplevel #0 [linsert $args 1 $pathname]
                rename ::$pathname $tko(..)
            } finally {
                rename [namespace current]::Self $self
            }
            dict set ::tko::widgets $pathname [namespace which my]
            trace add command $tko(..) delete [list ::tko::Ended $pathname [namespace which my]]
        }

        # The command that makes the Tk widget, and a list of options for it in which variables are substituted.
        method TkoMaker {} {
            expr {[info exists TkoMaker] ? $TkoMaker : [list [my TkoCommand] {}]}
        }

        method TkoCommand {} {
            return ::frame
        }

        method TkoStart {arguments} {
            set TkoShared {}
            set TkoChosen {}
            set given [next $arguments]
            lassign [my TkoMaker] command words
            set words [eval list [string map {\n { }} $words]]
            if {[info exists tko(-screen)] && ("-screen" in $given || $tko(-screen) ne "")} {
                set command [expr {[namespace which $command] eq "::frame" ? "::toplevel" : $command}]
            }
            set own [::tko::OptionsOfWidget $command]
            dict for {name definition} $own {
                if {[info exists tko($name)] && [my TkoPassesOn $name]} {
                    lappend TkoShared $name
                    if {$name ni $words && ($name in $given || $tko($name) ne [lindex $definition 2])} {
                        lappend words $name $tko($name)
                    }
                }
            }
            my _tko_wrap [string range [self] 2 end] $command {*}$words
            my TkoCatchUp
            set styled [my TkoStyle]
            dict for {name value} $styled {
                my TkoTake $name $value
                my TkoApply $name
            }
            concat $given [dict keys $styled]
        }

        # An option that the class has merely given the same name stays its own, unless it is -class or -screen.
        method TkoPassesOn {name} {
            expr {[string toupper [lindex [dict get $Tko $name] end]] in {W V C} || $name in {-class -screen}}
        }

        # What the option database has for the options that the script has not set, where that is news.
        method TkoStyle {} {
            dict map {name definition} $Tko {
                if {[llength $definition] == 2 || $name in $TkoChosen || $name in $::tko::creationOnly} continue
                lassign $definition dbname dbclass
                set value [::option get $tko(.) $dbname $dbclass]
                if {$value in [list {} $Tko_($name)]} continue
                set value
            }
        }

        method TkoRestyle {} {
            set changed 0
            dict for {name value} [my TkoStyle] {
                if {[string toupper [lindex [dict get $Tko $name] end]] ni {R C}} {
                    my TkoChange $name $value
                    set changed 1
                }
            }
            if {$changed} {
                my _tko_configure
            }
        }

        method TkoResolveAll {pairs inside} {
            set changes [next $pairs $inside]
            set TkoChosen [lsort -unique [concat $TkoChosen [dict keys $changes]]]
            return $changes
        }

        method TkoWritten {array name operation} {
            if {$name ni $TkoBusy && $name ni $TkoChosen} {
                lappend TkoChosen $name
            }
            next $array $name $operation
        }

        method TkoAdd {name definition args} {
            next $name $definition {*}$args
            if {[dict exists [set styled [my TkoStyle]] $name]} {
                my TkoChange $name [dict get $styled $name]
            }
        }

        method TkoApply {name} {
            if {$name in $TkoShared && $tko($name) ne [$tko(..) cget $name]} {
                $tko(..) configure $name $tko($name)
                my TkoTake $name [$tko(..) cget $name]
            }
        }

        # Takes in the changes that the Tk widget has made itself, as for a -textvariable.
        method TkoCatchUp {} {
            my TkoOptions
            foreach name $TkoShared {
                if {$name ni $TkoBusy && [info exists Tko_($name)] && [$tko(..) cget $name] ne $Tko_($name)} {
                    my TkoTake $name [$tko(..) cget $name]
                }
            }
        }

        # Sets an option without calling its method.
        method TkoTake {name value} {
            lappend TkoBusy $name
            set tko($name) [set Tko_($name) $value]
            set TkoBusy [lrange $TkoBusy 0 end-1]
        }
    }

    variable creationOnly {-class -colormap -container -screen -use -visual}
    foreach name {toplevel frame labelframe} {
        rename ::tko::$name {}
        if {[namespace which ::$name] ne ""} {
            DefineFrame $name
        }
    }
}

proc ::tko::DefineFrame {name} {
    variable creationOnly
    oo::class create ::tko::$name [list ::tko::init ::$name * {}]
    set options [dict map {option definition} [OptionsOf ::tko::$name] {
        lreplace $definition end end [expr {$option in $creationOnly ? "C" : "V"}]
    }]
    set first [lmap option {-screen -class -visual -colormap -container -use} {
        expr {[dict exists $options $option] ? [list $option {}] : [continue]}
    }]
    set [VariableOf ::tko::$name Tko] [dict merge [concat {*}$first] $options]
}

proc ::tko::Ended {path my args} {
    variable widgets
    dict unset widgets $path
    if {[namespace which $my] ne ""} {
        $my destroy
    }
}

# The options of a window, or of the widgets that a command makes, as tko defines options.
proc ::tko::OptionsOfWidget {widget} {
    variable known
    if {[winfo exists $widget]} {
        return [Definitions [$widget configure]]
    }
    if {![info exists known($widget)]} {
        while {[winfo exists [set sample .tko_sample[incr count]]]} {}
        uplevel #0 [list $widget $sample]
        set known($widget) [Definitions [$sample configure]]
        destroy $sample
    }
    return $known($widget)
}

proc ::tko::Definitions {descriptions} {
    concat {*}[lmap description $descriptions {
        list [lindex $description 0] [list {*}[lrange $description 1 3] W]
    }]
}

# Those of a widget's options that match a pattern and are not to be ignored. A synonym needs its option.
proc ::tko::Selected {widget patterns ignored} {
    set chosen [dict filter [dict remove [OptionsOfWidget $widget] {*}$ignored] key {*}$patterns]
    dict filter $chosen script {name definition} {
        expr {[llength $definition] == 4 || [dict exists $chosen [lindex $definition 0]]}
    }
}

# The three-word form of ::tko::init, for the class that is being defined.
proc ::tko::Wrap {class widget optionlist methodlist} {
    variable creationOnly
    set widget [uplevel #0 [list ::namespace origin $widget]]
    # A list of nothing but options that are fixed at creation says which those are, and asks for all.
    set fixedOnly [expr {[llength $optionlist] && ![llength [lmap name $optionlist {
        expr {$name in $creationOnly ? [continue] : $name}
    }]]}]
    foreach name $optionlist {
        if {$name ne "*"} {
            Definition [OptionsOfWidget $widget] $name
        }
    }
    set [VariableOf $class Tko] [Selected $widget [expr {$fixedOnly ? "*" : $optionlist}] {}]
    oo::define $class method TkoCommand {} [list return $widget]
    foreach name $methodlist {
        oo::define $class forward $name widget $name
    }
}

# Lets a class be called as a Tk widget's command is: with a path and options.
proc ::tko::ActAsWidgetCommand {class} {
    oo::objdefine $class method unknown {args} {
        set options [lassign $args path]
        if {![llength $args]} {
            return -code error -errorcode {TCL WRONGARGS} "wrong # args: should be \"[self] pathName ?-option value ...?\""
        } elseif {![string match .* $path]} {
            return [next {*}$args]
        } elseif {[winfo exists $path]} {
            return -code error -errorcode {TK VALUE WINDOW EXISTS} \
                    "window name \"[winfo name $path]\" already exists in parent"
        }
        my create ::$path {*}$options
        return $path
    }
    oo::objdefine $class unexport unknown
}

proc ::tko::CreateWidget {args} {
    set class [uplevel 1 [list ::tko::Adopt {*}$args]]
    if {![IsWidget $class]} {
        Fail CLASS "\"[lindex $args 0]\" is not a tko widget class"
    }
    oo::objdefine $class unexport create createWithNamespace destroy new
    return
}

proc ::tko::AddOptions {widget {usepatterns *} {ignorelist {}}} {
    set class [uplevel 1 ::oo::define::self]
    set patterns [expr {[llength $usepatterns] ? $usepatterns : "*"}]
    set added [Selected $widget $patterns $ignorelist]
    set [VariableOf $class Tko] [dict merge [OptionsOf $class] $added]
    return
}

proc ::tko::CreateWrapper {tkowidget widget {usepatterns *} {ignorelist {}}} {
    set widget [uplevel 1 [list ::namespace origin $widget]]
    OptionsOfWidget $widget
    set class [uplevel 1 [list ::oo::class create $tkowidget]]
    oo::define $class ::tko_createwidget
    oo::define $class [list ::tko_optionadd $widget $usepatterns $ignorelist]
    oo::define $class constructor {args} "my _tko_constructor \$args [list $widget]; my _tko_init"
    oo::define $class method unknown {args} {tailcall $tko(..) {*}$args}
    oo::define $class unexport unknown
    return $class
}

proc ::tko::Restyle {{widget .}} {
    variable widgets
    if {[dict exists $widgets $widget]} {
        [dict get $widgets $widget] TkoRestyle
    }
    set children [winfo children $widget]
    event generate $widget <<TkoEventOptionChanged>>
    foreach child $children {
        if {[winfo exists $child]} {
            Restyle $child
        }
    }
}

if {[namespace which ::tko::Configurable] ne ""} {
    ::tko::DefineWidgets
}
