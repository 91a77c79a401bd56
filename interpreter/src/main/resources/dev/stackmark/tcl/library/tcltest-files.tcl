# tcltest, part 2 of 4: temporary files, and helpers that older suites use.

namespace eval ::tcltest {
    variable filesMade {}
    variable filesExisted {}
    variable mainThread 1
    variable saveState {}
}

proc ::tcltest::TemporaryPath {name directory} {
    if {$directory eq ""} {
        set directory [temporaryDirectory]
    }
    file join $directory $name
}

proc ::tcltest::Remember {path} {
    variable filesMade
    if {$path ni $filesMade} {
        lappend filesMade $path
    }
    return $path
}

proc ::tcltest::Remove {path} {
    variable filesMade
    set index [lsearch -exact $filesMade $path]
    if {$index >= 0} {
        set filesMade [lreplace $filesMade $index $index]
    }
    file delete -force -- $path
}

proc ::tcltest::makeFile {contents name {directory ""}} {
    set path [TemporaryPath $name $directory]
    set channel [open $path w]
    fconfigure $channel -translation lf
    if {[string index $contents end] ne "\n"} {
        append contents \n
    }
    puts -nonewline $channel $contents
    close $channel
    Remember $path
}

proc ::tcltest::makeDirectory {name {directory ""}} {
    set path [TemporaryPath $name $directory]
    file mkdir $path
    Remember $path
}

proc ::tcltest::removeFile {name {directory ""}} {
    Remove [TemporaryPath $name $directory]
}

proc ::tcltest::removeDirectory {name {directory ""}} {
    Remove [TemporaryPath $name $directory]
}

proc ::tcltest::viewFile {name {directory ""}} {
    set channel [open [TemporaryPath $name $directory]]
    set contents [read -nonewline $channel]
    close $channel
    return $contents
}

proc ::tcltest::HasFileSystem {} {
    expr {[llength [info commands ::glob]] && [llength [info commands ::pwd]]}
}

proc ::tcltest::NoteExistingFiles {directory} {
    variable filesExisted [glob -nocomplain -tails -directory $directory *]
}

# Deletes what makeFile and makeDirectory made, and returns the names of any other new files.
proc ::tcltest::RemoveTemporaryFiles {} {
    variable filesMade
    variable filesExisted
    if {![HasFileSystem]} {
        return
    }
    foreach path $filesMade {
        catch {file delete -force -- $path}
    }
    set filesMade {}
    set before $filesExisted
    NoteExistingFiles [temporaryDirectory]
    lsort [lmap name $filesExisted {
        if {$name in $before} continue
        set name
    }]
}

proc ::tcltest::CheckForCore {label} {
    set core [file join [workingDirectory] core]
    if {![file isfile $core]} {
        return 0
    }
    puts [outputChannel] "---- Core file produced by $label"
    if {[preserveCore] > 1} {
        set kept [file join [temporaryDirectory] core-$label]
        puts [outputChannel] "Moving file to: $kept"
        file rename -force -- $core $kept
    }
    return 1
}

proc ::tcltest::workingDirectory {{dir ""}} {
    variable workingDirectory
    if {$dir ne ""} {
        cd $dir
        set workingDirectory [pwd]
    }
    return $workingDirectory
}

proc ::tcltest::normalizePath {pathVar} {
    upvar 1 $pathVar path
    set path [file dirname [file normalize [file join $path last]]]
}

proc ::tcltest::normalizeMsg {msg} {
    if {[string index $msg end] eq "\n"} {
        set msg [string range $msg 0 end-1]
    }
    string map [list \n\} \}] [string map [list \n\n \n] [string tolower $msg]]
}

proc ::tcltest::bytestring {string} {
    encoding convertfrom identity $string
}

proc ::tcltest::mainThread {} {
    variable mainThread
    return $mainThread
}

proc ::tcltest::threadReap {} {
    return 1
}

proc ::tcltest::saveState {} {
    variable saveState [uplevel 1 {::list [::info procs] [::info vars]}]
    return
}

# Removes the caller's procedures and variables that are newer than the last saveState.
proc ::tcltest::restoreState {} {
    variable saveState
    lassign $saveState procs variables
    foreach name [uplevel 1 {::info procs}] {
        if {$name ni $procs && ![string match ::tcltest::* [uplevel 1 [list ::namespace origin $name]]]} {
            uplevel 1 [list ::rename $name {}]
        }
    }
    foreach name [uplevel 1 {::info vars}] {
        if {$name ni $variables} {
            uplevel 1 [list ::unset -nocomplain -- $name]
        }
    }
}

proc ::tcltest::StartInCurrentDirectory {} {
    variable workingDirectory {}
    # A safe interpreter has the commands, but may not be allowed to look.
    if {[HasFileSystem] && ![catch {NoteExistingFiles [pwd]}]} {
        set workingDirectory [pwd]
    }
    variable temporaryDirectory $workingDirectory
    variable testsDirectory $workingDirectory
}

::tcltest::StartInCurrentDirectory
