# Editing, selecting and validating in an entry.

pack [entry .e -textvariable text]; update; focus -force .e; update
proc state {} {
    list [.e get] [.e index insert] [.e index anchor] [expr {[.e selection present] ? "[.e index sel.first]-[.e index sel.last]" : ""}]
}
foreach words {
    bbox delete {get x} icursor index insert scan selection {selection x} {selection range} {selection clear x} {validate x}
    {xview a b} {index foo} {index sel.first} {index @x} {xview scroll 1 x} {scan x 1} xview
} {show ".e $words"}
.e insert 0 abcdef; list $text [.e index 99] [.e index -4] [.e index e] [.e xview]
set text changed; state
unset text; set text
.e configure -state readonly; .e insert 0 x; .e delete 0; .e selection range 1 3; state
.e configure -state disabled; .e selection clear; state
.e configure -state normal; entry .other; .other insert 0 abc; .other selection range 0 2; state
expr {srand(3)}
for {set round 0} {$round < 400} {incr round} {
    set a [pick 0 1 2 3 5 8 end insert]
    set b [pick 0 2 4 7 end]
    set words [pick "insert $a xyz" "insert $a q" "delete $a" "delete $a $b" "icursor $a" "selection range $a $b" \
            "selection from $a" "selection to $a" "selection adjust $a" "selection clear"]
    .e {*}$words
    # Tk calls an empty selection present, against its manual.
    if {[.e selection present] && [.e index sel.first] >= [.e index sel.last]} {.e selection clear}
    puts "$words: [state]"
}
set text {}; foreach key {h i space A Left Left BackSpace Home Delete End exclam Shift-Left Shift-Left z Control-a Control-k} {
    event generate .e <$key>
    puts "$key [lreplace [state] 2 2]"
}

.e configure -textvariable {} -validate all -vcmd {note %d %i %P %s %S %v %V %W; string is digit %P} -invcmd {note refused %S}
heard {.e insert 0 12; .e insert 1 x; .e delete 0; note [.e get] [.e validate]}
heard {focus .; update; focus .e; update}
.e configure -validate focusout; heard {.e insert 0 x; focus .; update; note [.e validate] [.e cget -validate]}
.e delete 0 end; .e configure -validate key -textvariable checked; heard {set checked 5; set checked no; note [.e get] [.e cget -validate]}
.e configure -validate key -vcmd {error broken}; .e insert 0 x; update; list [.e get] [.e cget -validate]
.e configure -validate key -vcmd {list maybe}; .e insert 0 x; update; list [.e get] [.e cget -validate]
.e configure -validate key -vcmd {.e insert end !; list 1}; .e insert 0 x; list [.e get] [.e cget -validate]
.e configure -xscrollcommand note; heard update
