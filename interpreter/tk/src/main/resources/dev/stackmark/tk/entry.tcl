# The behaviour of entries.

bind Entry <Button-1> {::tk::EntryClick %W %x}
bind Entry <B1-Motion> {::tk::EntrySelectTo %W [::tk::EntryGap %W %x]}
bind Entry <Shift-Button-1> {%W selection adjust [::tk::EntryGap %W %x]}
bind Entry <Control-Button-1> {%W icursor [::tk::EntryGap %W %x]}
bind Entry <Double-Button-1> {::tk::EntrySelectWord %W [%W index @%x]}
bind Entry <Triple-Button-1> {%W selection range 0 end; %W icursor end}
bind Entry <Button-2> {%W scan mark %x}
bind Entry <B2-Motion> {%W scan dragto %x}

apply {{} {
    foreach place {PrevChar NextChar PrevWord NextWord LineStart LineEnd} {
        bind Entry <<$place>> "::tk::EntryMove %W \[::tk::EntryPlace %W $place\]"
        bind Entry <<Select$place>> "::tk::EntryExtend %W \[::tk::EntryPlace %W $place\]"
    }
    # These keys are for other bindings, and type nothing.
    foreach sequence {<Control-Key> <Alt-Key> <Escape> <Return> <KP_Enter> <Tab>} {
        bind Entry $sequence {# nothing}
    }
}}

bind Entry <Key> {::tk::EntryType %W %A}
bind Entry <BackSpace> {::tk::EntryErase %W PrevChar}
bind Entry <Control-h> {::tk::EntryErase %W PrevChar}
bind Entry <Delete> {::tk::EntryErase %W NextChar}
bind Entry <Control-d> {%W delete insert}
bind Entry <Control-k> {%W delete insert end}
bind Entry <<SelectAll>> {%W selection range 0 end}
bind Entry <<SelectNone>> {%W selection clear}
bind Entry <<TraverseIn>> {%W selection range 0 end; %W icursor end}
bind Entry <<Clear>> {if {[%W selection present]} {%W delete sel.first sel.last}}

# A safe interpreter has no clipboard.
if {![interp issafe]} {
    bind Entry <<Copy>> {::tk::EntryCopy %W}
    bind Entry <<Cut>> {::tk::EntryCopy %W; event generate %W <<Clear>>}
    bind Entry <<Paste>> {%W insert insert [::tk::Paste]; ::tk::EntrySee %W}
}

# The gap between characters that is nearest to x.
proc ::tk::EntryGap {w x} {
    set index [$w index @$x]
    lassign [$w bbox $index] left - width
    expr {min([$w index end], $x - $left < $width / 2 ? $index : $index + 1)}
}

proc ::tk::EntryClick {w x} {
    EntryMove $w [EntryGap $w $x]
    $w selection from insert
    if {[IsEnabled $w]} {
        focus $w
    }
}

# The text as the user sees it, so that neither words nor the clipboard give a password away.
proc ::tk::EntryShown {w} {
    set mask [string index [$w cget -show] 0]
    if {$mask eq ""} {
        return [$w get]
    }
    string repeat $mask [$w index end]
}

proc ::tk::EntryPlace {w place} {
    set at [$w index insert]
    set text [EntryShown $w]
    switch $place {
        PrevChar { expr {$at - 1} }
        NextChar { expr {$at + 1} }
        LineStart { return 0 }
        LineEnd { $w index end }
        PrevWord { string length [regsub {\w*\W*$} [string range $text 0 $at-1] {}] }
        NextWord { expr {$at + [string length [lindex [regexp -inline {^\W*\w*} [string range $text $at end]] 0]]} }
    }
}

proc ::tk::EntryMove {w index} {
    $w icursor $index
    $w selection clear
    EntrySee $w
}

proc ::tk::EntryExtend {w index} {
    if {![$w selection present]} {
        $w selection from insert
    }
    EntrySelectTo $w $index
}

proc ::tk::EntrySelectTo {w index} {
    $w selection to $index
    $w icursor $index
    EntrySee $w
}

proc ::tk::EntrySelectWord {w index} {
    set text [EntryShown $w]
    $w selection from [string wordstart $text $index]
    EntrySelectTo $w [string wordend $text $index]
}

# Scrolls the insertion cursor into view.
proc ::tk::EntrySee {w} {
    set at [$w index insert]
    set hidden [expr {$at - [$w index @[winfo width $w]]}]
    if {$at < [$w index @0]} {
        $w xview $at
    } elseif {$hidden >= 0} {
        $w xview scroll [incr hidden] units
    }
}

proc ::tk::EntryType {w text} {
    if {$text eq ""} return
    if {[$w selection present] && [$w index sel.first] <= [$w index insert] && [$w index insert] <= [$w index sel.last]} {
        $w delete sel.first sel.last
    }
    $w insert insert $text
    EntrySee $w
}

proc ::tk::EntryErase {w place} {
    if {[$w selection present]} {
        $w delete sel.first sel.last
    } else {
        $w delete {*}[lsort -integer [list [$w index insert] [EntryPlace $w $place]]]
    }
    EntrySee $w
}

proc ::tk::EntryCopy {w} {
    if {[$w selection present]} {
        Copy [string range [EntryShown $w] [$w index sel.first] [$w index sel.last]-1]
    }
}
