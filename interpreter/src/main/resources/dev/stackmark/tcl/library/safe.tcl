# The Safe Base: safe interpreters that can source scripts and load packages from chosen directories.
# A child knows those directories only by tokens, such as $p(:0:).

namespace eval ::safe {
    namespace export interp* setLogCmd
    if {![info exists ::safe::settings]} {
        # For each child, the values of -accessPath, -statics, -nested and -deleteHook.
        variable settings {}
        variable logCommand {}
    }
}

proc ::safe::interpCreate {args} {
    set name {}
    if {[llength $args] && ![string match -* [lindex $args 0]]} {
        set args [lassign $args given]
        set name [expr {$given eq "" ? "" : [list $given]}]
    }
    ParseOptions $args
    set child [uplevel #0 [list interp create -safe -- {*}$name]]
    Log $child Created
    interpInit $child {*}$args
}

proc ::safe::interpInit {child args} {
    variable settings
    if {![interp exists $child]} {
        return -code error "\"$child\" is not an interpreter"
    }
    set options [dict merge {-accessPath {} -statics 1 -nested 0 -deleteHook {}} [ParseOptions $args]]
    dict set settings $child $options
    foreach {command handler} {source Source load Load glob Glob exit Exit} {
        interp alias $child $command {} ::safe::$handler $child
    }
    foreach ensemble {file encoding} {
        if {$ensemble in [interp hidden $child]} {
            interp expose $child $ensemble
        }
    }
    foreach part {dirname extension rootname tail} {
        interp alias $child ::tcl::file::$part {} ::safe::NamePart $part
    }
    interp eval $child ::tcl::InitLibrary
    SetAccessPath $child [dict get $options -accessPath]
    return $child
}

proc ::safe::interpConfigure {child args} {
    variable settings
    set options [Settings $child]
    if {![llength $args]} {
        return $options
    }
    if {[llength $args] == 1} {
        set name [OptionName [lindex $args 0]]
        if {![dict exists $options $name]} {
            return -code error "ambiguous query (get or set $name ?)"
        }
        return [list $name [dict get $options $name]]
    }
    set changes [ParseOptions $args]
    dict set settings $child [dict merge $options $changes]
    if {[dict exists $changes -accessPath]} {
        SetAccessPath $child [dict get $changes -accessPath]
        # What the child has learnt of the old path is in tokens that now mean other directories.
        interp eval $child {
            auto_reset
            package forget {*}[apply {{} {
                lmap name [package names] {expr {[package provide $name] eq "" ? $name : [continue]}}
            }}]
        }
    }
    return
}

proc ::safe::interpDelete {child} {
    variable settings
    Log $child "About to delete"
    foreach grandchild [interp children $child] {
        if {[dict exists $settings [list {*}$child $grandchild]]} {
            interpDelete [list {*}$child $grandchild]
        }
    }
    if {[dict exists $settings $child]} {
        set hook [dict get $settings $child -deleteHook]
        dict set settings $child -deleteHook {}
        if {[llength $hook] && [catch {uplevel #0 [list {*}$hook $child]} message]} {
            Log $child "Delete hook error ($message)" ERROR
        }
        dict unset settings $child
    }
    if {[interp exists $child]} {
        interp delete $child
        Log $child Deleted
    }
    return
}

proc ::safe::interpFindInAccessPath {child path} {
    set index [lsearch -exact [AccessPath $child] $path]
    if {$index < 0} {
        return -code error "$path not found in access path"
    }
    return "\$p(:$index:)"
}

proc ::safe::interpAddToAccessPath {child path} {
    variable settings
    if {$path ni [AccessPath $child]} {
        dict set settings $child -accessPath [linsert [AccessPath $child] end $path]
        interp eval $child [list lappend ::auto_path [interpFindInAccessPath $child $path]]
    }
    interpFindInAccessPath $child $path
}

proc ::safe::setLogCmd {args} {
    variable logCommand
    if {![llength $args]} {
        return $logCommand
    }
    set logCommand [expr {[llength $args] == 1 ? [lindex $args 0] : $args}]
    return
}

proc ::safe::Log {child message {level NOTICE}} {
    variable logCommand
    if {[llength $logCommand]} {
        uplevel #0 [list {*}$logCommand "$level for slave $child : $message"]
    }
}

# Logs the true reason, and fails with one that tells the child nothing.
proc ::safe::Refuse {child reason {message "permission denied"}} {
    Log $child $reason ERROR
    return -level 2 -code error $message
}

proc ::safe::Settings {child} {
    variable settings
    if {![dict exists $settings $child] || ![interp exists $child]} {
        return -code error "\"$child\" is not an interpreter managed by ::safe::"
    }
    dict get $settings $child
}

proc ::safe::AccessPath {child} {
    dict get [Settings $child] -accessPath
}

proc ::safe::OptionName {word} {
    set names {-accessPath -noStatics -statics -nestedLoadOk -nested -deleteHook}
    set name [tcl::prefix match [string tolower $names] [string tolower $word]]
    lsearch -inline -exact -nocase $names $name
}

proc ::safe::ParseOptions {words} {
    set options {}
    while {[llength $words]} {
        set words [lassign $words word]
        set given [OptionName $word]
        switch -- $given {
            -noStatics {lassign {-statics 0} name value}
            -nestedLoadOk {lassign {-nested 1} name value}
            default {
                if {![llength $words]} {
                    return -code error "no value given for parameter \"$given\""
                }
                set name $given
                set words [lassign $words value]
            }
        }
        if {$name in {-statics -nested}} {
            set value [expr {bool($value)}]
            if {[dict exists $options $name] && [dict get $options $name] != $value} {
                set flag [dict get {-statics -noStatics -nested -nestedLoadOk} $name]
                return -code error "conflicting values given for $name and $flag"
            }
        }
        dict set options $name $value
    }
    return $options
}

proc ::safe::Subdirectories {dir} {
    lsort [glob -nocomplain -types d -directory $dir *]
}

# An empty path stands for the parent's own, with the directories just below. Modules are always within reach.
proc ::safe::SetAccessPath {child path} {
    variable settings
    if {![llength $path]} {
        foreach dir [list [info library] {*}$::auto_path] {
            lappend path $dir {*}[Subdirectories $dir]
        }
    }
    set searched $path
    set modules [::tcl::tm::path list]
    for {set i 0} {$i < [llength $modules]} {incr i} {
        lappend modules {*}[Subdirectories [lindex $modules $i]]
    }
    set unique {}
    foreach dir [concat $path $modules] {
        dict set unique $dir {}
    }
    dict set settings $child -accessPath [dict keys $unique]
    set tokens [lmap dir $searched {interpFindInAccessPath $child $dir}]
    set moduleTokens [lmap dir [::tcl::tm::path list] {interpFindInAccessPath $child $dir}]
    interp eval $child [list set ::auto_path $tokens]
    interp eval $child [list set ::tcl_library [lindex $tokens 0]]
    interp eval $child [list namespace eval ::tcl::tm [list variable paths $moduleTokens]]
    Log $child "auto_path in $child has been set to $tokens"
}

# The name with its leading token replaced by the directory that it stands for.
proc ::safe::RealName {child name} {
    if {[scan $name {$p(:%d:)%n} index length] == 2 && $index >= 0 && $index < [llength [AccessPath $child]]} {
        return [lindex [AccessPath $child] $index][string range $name $length end]
    }
    return $name
}

proc ::safe::IsAccessible {child dir} {
    expr {[file join $dir] in [lmap allowed [AccessPath $child] {file join $allowed}]}
}

# Takes a name apart. A leading tilde is plain text here, or it would give away a home directory.
proc ::safe::NamePart {part name} {
    if {[string index $name 0] eq "~"} {
        set name ./$name
    }
    file $part $name
}

proc ::safe::Exit {child args} {
    interpDelete $child
}

proc ::safe::Source {child args} {
    set options {}
    if {[llength $args] == 3 && [lindex $args 0] eq "-encoding"} {
        set options [lrange $args 0 1]
    } elseif {[llength $args] != 1} {
        return -code error {wrong # args: should be "source ?-encoding E? fileName"}
    }
    set name [lindex $args end]
    set file [RealName $child $name]
    if {![IsAccessible $child [NamePart dirname $file]]} {
        Refuse $child "\"$file\": not in access_path"
    }
    if {![file exists $file]} {
        Refuse $child "$file:no such file or directory" "no such file or directory"
    }
    if {[catch {ReadScript $file $options} script]} {
        Refuse $child $script
    }
    # The child's own source would show it the real name, in info script and in errors.
    set outer [interp eval $child {::info script}]
    interp eval $child [list ::info script $name]
    catch {interp eval $child $script} result returnOptions
    catch {interp eval $child [list ::info script $outer]}
    return -options $returnOptions $result
}

proc ::safe::ReadScript {file options} {
    set channel [open [file normalize $file]]
    try {
        chan configure $channel -eofchar \x1a {*}$options
        string trimleft [read $channel] \ufeff
    } finally {
        close $channel
    }
}

proc ::safe::Load {child file {package {}} {target {}}} {
    if {$file ne ""} {
        Refuse $child "\"$file\": native libraries are not supported"
    }
    if {$target ne "" && ![dict get [Settings $child] -nested]} {
        Refuse $child "loading $package into $target is not allowed" "permission denied (nested load)"
    }
    if {![dict get [Settings $child] -statics]} {
        Refuse $child "loading $package is not allowed" "permission denied (static package)"
    }
    if {[catch {interp invokehidden $child load {} $package $target} result]} {
        Refuse $child $result "load of binary library for package $package failed: $result"
    }
    return $result
}

# Lists only what lies directly in a directory of the access path.
proc ::safe::Glob {child args} {
    set given {-types {}}
    while {[string match -* [lindex $args 0]]} {
        set args [lassign $args word]
        set option [tcl::prefix match {-directory -join -nocomplain -tails -types --} $word]
        if {$option eq "--"} break
        set value {}
        if {$option in {-directory -types}} {
            set args [lassign $args value]
        }
        dict set given $option $value
    }
    set quiet [dict exists $given -nocomplain]
    if {![dict exists $given -directory] || ![IsAccessible $child [RealName $child [dict get $given -directory]]]} {
        if {$quiet} return
        Refuse $child "glob outside the access path"
    }
    set shown [dict get $given -directory]
    set dir [RealName $child $shown]
    set patterns [expr {[dict exists $given -join] ? [list [join $args /]] : $args}]
    if {[catch {glob -nocomplain -tails -types [dict get $given -types] -directory $dir -- {*}$patterns} tails]} {
        Refuse $child $tails
    }
    set found [lmap tail $tails {
        if {![IsAccessible $child [file dirname $dir/$tail]]} continue
        expr {[dict exists $given -tails] ? $tail : "$shown/$tail"}
    }]
    if {![llength $found] && !$quiet} {
        return -code error "no files matched glob pattern \"$args\""
    }
    return $found
}
