# Prints the elements of an array, one to a line, with their values aligned.
proc parray {a {pattern *}} {
    upvar 1 $a elements
    if {![array exists elements]} {
        return -code error "\"$a\" isn't an array"
    }
    set names [lsort [array names elements $pattern]]
    set width [tcl::mathfunc::max 0 {*}[lmap name $names {string length "${a}($name)"}]]
    foreach name $names {
        puts stdout [format "%-*s = %s" $width "${a}($name)" $elements($name)]
    }
}
