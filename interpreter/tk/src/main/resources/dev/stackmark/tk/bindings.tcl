# The standard virtual events, moving the focus with Tab, and the behaviour of buttons.

namespace eval ::tk {
    # The button under the pointer, the one that is held down, and the timer that repeats that.
    variable under {}
    variable pressed {}
    variable repeater {}

    # For each button whose relief the pointer has changed, its own and the one that it was given.
    variable reliefs {}
}

apply {{} {
    foreach {name sequences} {
        NextWindow <Tab>                     PrevWindow {<ISO_Left_Tab> <Shift-Tab>}
        Copy {<Control-c> <Control-Insert>}  Cut {<Control-x> <Control-w> <Shift-Delete>}
        Paste {<Control-v> <Control-y> <Shift-Insert>}
        SelectAll <Control-slash>            SelectNone <Control-backslash>
        PrevChar {<Left> <Control-b>}        SelectPrevChar {<Shift-Left> <Control-B>}
        NextChar {<Right> <Control-f>}       SelectNextChar {<Shift-Right> <Control-F>}
        PrevWord <Control-Left>              SelectPrevWord <Control-Shift-Left>
        NextWord <Control-Right>             SelectNextWord <Control-Shift-Right>
        LineStart {<Home> <Control-a>}       SelectLineStart {<Shift-Home> <Control-A>}
        LineEnd {<End> <Control-e>}          SelectLineEnd {<Shift-End> <Control-E>}
        ContextMenu <Button-3>               Undo <Control-z>    Redo <Control-Z>
    } {
        event add <<$name>> {*}$sequences
    }
}}

bind all <<NextWindow>> {::tk::Traverse %W 1}
bind all <<PrevWindow>> {::tk::Traverse %W -1}

proc ::tk::Traverse {from step} {
    if {![winfo exists $from]} return
    set order [Descendants [winfo toplevel $from]]
    set at [lsearch -exact $order $from]
    foreach each $order {
        set to [lindex $order [expr {[incr at $step] % [llength $order]}]]
        if {[TakesFocus $to]} {
            event generate $from <<TraverseOut>>
            focus $to
            event generate $to <<TraverseIn>>
            return
        }
    }
}

# A window and all within it, but for other toplevels.
proc ::tk::Descendants {w} {
    concat [list $w] {*}[lmap child [winfo children $w] {
        expr {[winfo toplevel $child] eq $child ? "" : [Descendants $child]}
    }]
}

proc ::tk::TakesFocus {w} {
    if {![winfo viewable $w]} {
        return 0
    }
    if {![catch {$w cget -takefocus} wish] && $wish ne ""} {
        set answer [expr {$wish in {0 1} ? $wish : [uplevel #0 $wish [list $w]]}]
        if {$answer ne ""} {
            return $answer
        }
    }
    set keys [lsearch -glob [concat [bind $w] [bind [winfo class $w]]] *Key*]
    expr {$keys >= 0 && ([catch {$w cget -state} state] || $state ne "disabled")}
}

bind Button <space> {::tk::ButtonInvoke %W}
bind Button <<Invoke>> {::tk::ButtonInvoke %W}
bind Button <Enter> {::tk::ButtonEnter %W}
bind Button <Leave> {::tk::ButtonLeave %W}
bind Button <Button-1> {::tk::ButtonDown %W}
bind Button <ButtonRelease-1> {::tk::ButtonUp %W}

proc ::tk::IsEnabled {w} {
    expr {[winfo exists $w] && [$w cget -state] ne "disabled"}
}

# Shows a button in another relief, or with none given in its own again. One that a script has set meanwhile stays.
proc ::tk::ShowRelief {w {relief {}}} {
    variable reliefs
    if {[dict exists $reliefs $w]} {
        lassign [dict get $reliefs $w] own shown
        dict unset reliefs $w
        if {[winfo exists $w] && [$w cget -relief] eq $shown} {
            $w configure -relief $own
        }
    }
    if {$relief ne ""} {
        dict set reliefs $w [list [$w cget -relief] $relief]
        $w configure -relief $relief
    }
}

proc ::tk::ButtonEnter {w} {
    variable pressed
    variable under $w
    if {[IsEnabled $w]} {
        $w configure -state active
        ShowRelief $w [expr {$w eq $pressed ? "sunken" : [$w cget -overrelief]}]
    }
}

proc ::tk::ButtonLeave {w} {
    variable under {}
    if {[IsEnabled $w]} {
        $w configure -state normal
    }
    ShowRelief $w
}

proc ::tk::ButtonDown {w} {
    variable repeater
    if {[IsEnabled $w]} {
        variable pressed $w
        variable repeated 0
        ShowRelief $w sunken
        after cancel $repeater
        if {[$w cget -repeatdelay] > 0} {
            set repeater [after [$w cget -repeatdelay] [list ::tk::ButtonRepeat $w]]
        }
    }
}

proc ::tk::ButtonRepeat {w} {
    variable under
    if {[IsEnabled $w] && [$w cget -repeatinterval] > 0} {
        variable repeater [after [$w cget -repeatinterval] [list ::tk::ButtonRepeat $w]]
    }
    if {[IsEnabled $w] && $under eq $w} {
        variable repeated 1
        uplevel #0 [list $w invoke]
    }
}

proc ::tk::ButtonUp {w} {
    variable pressed
    variable repeater
    variable repeated
    variable under
    if {$w eq $pressed} {
        set pressed {}
        after cancel $repeater
        ShowRelief $w
        if {$w eq $under && !$repeated && [IsEnabled $w]} {
            uplevel #0 [list $w invoke]
        }
    }
}

# Shows the button pressed for a moment, as the keyboard invokes it.
proc ::tk::ButtonInvoke {w} {
    if {[IsEnabled $w]} {
        ShowRelief $w sunken
        after 100 [list ::tk::ButtonInvokeEnd $w]
    }
}

proc ::tk::ButtonInvokeEnd {w} {
    ShowRelief $w
    if {[IsEnabled $w]} {
        uplevel #0 [list $w invoke]
    }
}
