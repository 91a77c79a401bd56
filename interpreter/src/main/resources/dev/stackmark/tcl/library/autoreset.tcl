# Forgets what auto_load and auto_execok have learnt, and the commands that came from an index.
proc auto_reset {} {
    foreach name [array names ::auto_index] {
        if {[namespace which $name] ne ""} {
            rename $name {}
        }
    }
    unset -nocomplain ::auto_execs ::auto_index ::tcl::IndexedPath
}
