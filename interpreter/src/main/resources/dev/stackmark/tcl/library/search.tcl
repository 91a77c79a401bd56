# Searching the file system for packages, indexes and programs.
# In the Safe Base these run on its glob and source, so they look for files with nothing else.

# The files that match below a directory; none if it cannot be read.
proc ::tcl::FilesIn {directory args} {
    try {
        lsort [glob -nocomplain -directory $directory -join -- {*}$args]
    } on error {} {
        return
    }
}

# Sources an index where it sees the variables that it expects, and can disturb no others.
proc ::tcl::SourceIndex {dir file} {
    apply {{dir file} {
        global auto_index auto_path env
        source $file
    }} $dir $file
}

# Fills auto_index. The last index read wins, so the path is read backwards.
proc ::tcl::ReadIndexes {path} {
    foreach dir [lreverse $path] {
        foreach file [FilesIn $dir tclIndex] {
            SourceIndex $dir $file
        }
    }
}

# Reads each pkgIndex.tcl in or just below the directories of auto_path, to which those files may add.
proc ::tclPkgUnknown {name args} {
    global auto_path
    if {![info exists auto_path]} {
        return
    }
    set pending $auto_path
    set known $auto_path
    set done {}
    while {[llength $pending]} {
        set top [lindex $pending end]
        set pending [lrange $pending 0 end-1]
        foreach file [concat [::tcl::FilesIn $top * pkgIndex.tcl] [::tcl::FilesIn $top pkgIndex.tcl]] {
            if {[dict exists $done $file]} continue
            dict set done $file {}
            try {
                ::tcl::SourceIndex [file dirname $file] $file
            } trap {POSIX EACCES} {} {
                # Somebody else's package.
            } on error message {
                tclLog "error reading package index file $file: $message"
            }
        }
        foreach dir $auto_path {
            if {$dir ni $known} {
                lappend known $dir
                lappend pending $dir
            }
        }
    }
}

# Provides a package whose files are loaded when one of their commands is first called.
proc ::tclPkgSetup {dir pkg version files} {
    package provide $pkg $version
    foreach entry $files {
        lassign $entry file how commands
        set script [list source [file join $dir $file]]
        if {$how eq "load"} {
            set script [list load [file join $dir $file] $pkg]
        }
        foreach command $commands {
            set ::auto_index($command) $script
        }
    }
}

# Finds an extension's script directory, sources its first script and leaves the directory in a global variable.
proc ::tcl_findLibrary {basename version patch initScript enVarName varName} {
    upvar #0 $varName library
    if {[info exists library] && $library ne ""} {
        set candidates [list $library]
    } else {
        set candidates {}
        if {[info exists ::env($enVarName)]} {
            lappend candidates $::env($enVarName)
        }
        set prefix [file dirname [file dirname [info nameofexecutable]]]
        foreach dir [list {*}$::auto_path [file join $prefix lib]] {
            lappend candidates [file join $dir $basename$version]
        }
        lappend candidates [file join $prefix library]
    }
    set failures ""
    foreach library $candidates {
        foreach file [::tcl::FilesIn $library $initScript] {
            if {![catch {uplevel #0 [list source $file]} message options]} {
                return
            }
            append failures "$file: $message\n[dict get $options -errorinfo]\n"
        }
    }
    unset library
    error "Can't find a usable $initScript in the following directories: \n    $candidates\n\n$failures"
}

# The work of auto_execok.
proc ::tcl::FindExecutable {name} {
    global auto_execs env
    if {[info exists auto_execs($name)]} {
        return $auto_execs($name)
    }
    set candidates {}
    if {[llength [file split $name]] != 1} {
        set candidates [list $name]
    } elseif {[info exists env(PATH)]} {
        foreach dir [split $env(PATH) $::tcl_platform(pathSeparator)] {
            lappend candidates [file join [expr {$dir eq "" ? "." : $dir}] $name]
        }
    }
    foreach file $candidates {
        if {[file executable $file] && ![file isdirectory $file]} {
            return [set auto_execs($name) [list $file]]
        }
    }
    set auto_execs($name) {}
}
