# Writing tclIndex and pkgIndex.tcl files.

namespace eval ::tcl::mkindex {}

proc ::tcl::mkindex::ScriptsIn {dir patterns} {
    lsort [glob -directory $dir -tails -- {*}[expr {[llength $patterns] ? $patterns : "*.tcl"}]]
}

proc ::tcl::mkindex::Read {file} {
    set channel [open $file]
    try {
        lindex [split [read $channel] \x1a] 0
    } finally {
        close $channel
    }
}

proc ::tcl::mkindex::Write {file lines} {
    set channel [open $file w]
    try {
        puts $channel [join $lines \n]
    } finally {
        close $channel
    }
}

# Indexes each script by the names that the command "finder" reports for its text.
proc ::tcl::mkindex::WriteTclIndex {finder dir patterns} {
    # C Tcl knows the format by this first line.
    set lines [list "# Tcl autoload index file, version 2.0" "# Written by auto_mkindex; read with \$dir set." ""]
    foreach file [ScriptsIn $dir $patterns] {
        foreach name [$finder [Read [file join $dir $file]]] {
            lappend lines "set [list auto_index($name)] \[list source \[file join \$dir [file split $file]\]\]"
        }
    }
    Write [file join $dir tclIndex] $lines
}

# The procedures, classes and ensembles that a script defines, found without running any of it.
proc ::tcl::mkindex::Definitions {script {namespace ::}} {
    set names {}
    foreach words [Commands $script] {
        lassign $words command first second
        switch -glob -- "[string trimleft $command :] $first" {
            {proc *} {
                lappend names [lindex [auto_qualify $first $namespace] 0]
            }
            {oo::class create} - {class create} {
                lappend names [lindex [auto_qualify $second $namespace] 0]
            }
            {namespace eval} {
                set inner [string trimright [lindex [auto_qualify $second $namespace] 0] :]
                lappend names {*}[Definitions [join [lrange $words 3 end]] ::[string trimleft $inner :]]
            }
            {namespace ensemble} {
                set at [lsearch -exact $words -command]
                if {$second eq "create"} {
                    set name [expr {$at < 0 ? $namespace : [lindex $words $at+1]}]
                    lappend names [lindex [auto_qualify $name $namespace] 0]
                }
            }
        }
    }
    return $names
}

# The commands of a script that start a line and whose words, taken literally, form a list.
proc ::tcl::mkindex::Commands {script} {
    set commands {}
    set text ""
    foreach line [split $script \n] {
        append text $line \n
        if {[info complete $text]} {
            set text [string trim [string map [list \\\n " "] $text] "; \t\n"]
            if {[string index $text 0] ne "#" && [string is list $text]} {
                lappend commands $text
            }
            set text ""
        }
    }
    return $commands
}

proc ::tcl::mkindex::LeftmostProcs {script} {
    lmap line [lsearch -all -inline [split $script \n] "proc\[ \t\]*"] {
        lindex [auto_qualify [scan $line "proc %s"] ::] 0
    }
}

proc ::auto_mkindex {dir args} {
    ::tcl::mkindex::WriteTclIndex Definitions $dir $args
}

proc ::auto_mkindex_old {dir args} {
    ::tcl::mkindex::WriteTclIndex LeftmostProcs $dir $args
}

# Runs in a child: sources a file, with other packages and unknown commands stubbed out.
# Gives the packages that it provides, and the global and exported commands that it defines.
set ::tcl::mkindex::probe {{file} {
    set ::tcl::provided {}
    rename ::package ::tcl::RealPackage
    proc ::package {option args} {
        if {$option eq "provide" && [llength $args] == 2} {
            lappend ::tcl::provided $args
        }
        if {$option ne "require"} {
            ::tcl::RealPackage $option {*}$args
        }
    }
    proc ::unknown args {}
    set oldCommands [info commands ::*]
    set oldNamespaces [namespace children ::]
    uplevel #0 [list source $file]
    set commands [lmap command [info commands ::*] {
        if {$command in $oldCommands || [namespace origin $command] ne $command} continue
        namespace tail $command
    }]
    set namespaces [lmap child [namespace children ::] {expr {$child in $oldNamespaces ? [continue] : $child}}]
    while {[llength $namespaces]} {
        set namespaces [lassign $namespaces namespace]
        lappend namespaces {*}[namespace children $namespace]
        foreach pattern [namespace eval $namespace {namespace export}] {
            lappend commands {*}[info commands ${namespace}::$pattern]
        }
    }
    list [lsort -unique $::tcl::provided] [lsort -unique $commands]
}}

proc ::pkg_mkIndex {args} {
    set lazy 0
    set log list
    while {[string match -* [lindex $args 0]]} {
        set args [lassign $args option]
        switch -- [tcl::prefix match {-direct -lazy -load -verbose --} $option] {
            -direct {set lazy 0}
            -lazy {set lazy 1}
            -verbose {set log tclLog}
            -load {set args [lrange $args 1 end]}
            -- break
        }
    }
    if {![llength $args]} {
        return -code error "wrong # args: should be \"pkg_mkIndex ?-direct? ?-lazy? ?-load pattern? ?-verbose? ?--?\
                dir ?pattern ...?\""
    }
    set patterns [lassign $args dir]
    set sources {}
    foreach file [::tcl::mkindex::ScriptsIn $dir $patterns] {
        if {$file eq "pkgIndex.tcl"} continue
        set child [interp create]
        try {
            $child eval [list apply $::tcl::mkindex::probe [file join $dir $file]]
        } on error message {
            $log "warning: error while sourcing $file: $message"
        } on ok found {
            lassign $found packages commands
            $log "successful sourcing of $file"
            $log "packages provided were $packages"
            foreach package $packages {
                dict lappend sources $package -source [list $file [expr {$lazy ? $commands : ""}]]
            }
            $log "processed $file"
        } finally {
            interp delete $child
        }
    }
    set lines [list "# Tcl package index file, version 1.1" "# Written by pkg_mkIndex; read with \$dir set." ""]
    foreach package [lsort [dict keys $sources]] {
        lassign $package name version
        lappend lines [::pkg::create -name $name -version $version {*}[dict get $sources $package]]
    }
    ::tcl::mkindex::Write [file join $dir pkgIndex.tcl] $lines
}
