# tcltest, part 1 of 4: configuration and constraints.
# The parts load in this order: tcltest-options, tcltest-files, tcltest-suite, tcltest.

namespace eval ::tcltest {
    # Each option lives in the variable named here, which is also the name of its shortcut command.
    variable Options {
        -asidefromdir     {skipDirectories      List      {}}
        -constraints      {constraintsSpecified Forced    {}}
        -debug            {debug                Integer   0}
        -errfile          {errorFile            ErrorFile stderr}
        -file             {matchFiles           List      *.test}
        -limitconstraints {limitConstraints     Boolean   0}
        -load             {loadScript           Script    {}}
        -loadfile         {loadFile             LoadFile  {}}
        -match            {match                List      *}
        -notfile          {skipFiles            List      l.*.test}
        -outfile          {outputFile           OutFile   stdout}
        -preservecore     {preserveCore         Integer   0}
        -relateddir       {matchDirectories     List      *}
        -singleproc       {singleProcess        Boolean   0}
        -skip             {skip                 List      {}}
        -testdir          {testsDirectory       Directory {}}
        -tmpdir           {temporaryDirectory   Scratch   {}}
        -verbose          {verbose              Verbosity {body error}}
    }
    variable ArgvPending 1
    variable OpenedChannels {}
    variable testConstraints
    variable ConstraintScripts
    array set testConstraints {}
}

proc ::tcltest::configure {args} {
    variable Options
    variable ArgvPending
    if {$ArgvPending} {
        ApplyArgv [expr {[llength $args] > 1}]
    }
    if {[llength $args] == 0} {
        return [dict keys $Options]
    }
    if {[llength $args] == 1} {
        return [set ::tcltest::[lindex [dict get $Options [OptionNamed [lindex $args 0]]] 0]]
    }
    while {[llength $args]} {
        set option [OptionNamed [lindex $args 0]]
        if {[llength $args] == 1} {
            return -code error "missing value for option $option"
        }
        set args [lassign $args - value]
        lassign [dict get $Options $option] name kind
        if {[catch {Accept$kind $value} accepted]} {
            return -code error "invalid $option value \"$value\": $accepted"
        }
        set ::tcltest::$name $accepted
    }
}

proc ::tcltest::OptionNamed {prefix} {
    variable Options
    if {[dict exists $Options $prefix]} {
        return $prefix
    }
    set candidates [dict keys $Options $prefix*]
    switch [llength $candidates] {
        0 {error "unknown option $prefix: should be one of [OneOf [dict keys $Options]]"}
        1 {return [lindex $candidates 0]}
        default {error "ambiguous option $prefix: could match [OneOf $candidates]"}
    }
}

proc ::tcltest::OneOf {words} {
    return "[join [lrange $words 0 end-1] {, }], or [lindex $words end]"
}

proc ::tcltest::Shortcut {option args} {
    variable ArgvPending
    if {$ArgvPending} {
        ApplyArgv
    }
    if {[llength $args]} {
        configure $option {*}$args
    }
    configure $option
}

# Test files expect their command line to configure the package without being asked. That waits for the first use,
# and is quiet when the first use is an explicit configure, as the arguments may then be the application's own.
proc ::tcltest::ApplyArgv {{quiet 0}} {
    variable ArgvPending 0
    if {![info exists ::argv] || ![llength $::argv]} {
        return
    }
    if {"-help" in $::argv && !$quiet} {
        puts [errorChannel] "Usage: [ScriptName] ?-option value ...?\nOptions: [join [configure] {, }]"
        exit 1
    }
    if {[llength $::argv] == 1} {
        set problem "missing value for option [lindex $::argv 0]"
    } elseif {![catch {configure {*}$::argv} problem]} {
        DebugPuts 2 "Flags passed into tcltest: $::argv"
        return
    }
    if {!$quiet} {
        Warn $problem
    }
}

proc ::tcltest::AcceptList {value} {
    llength $value
    return $value
}

proc ::tcltest::AcceptInteger {value} {
    set zero 0
    incr zero $value
}

proc ::tcltest::AcceptBoolean {value} {
    expr {$value && 1}
}

proc ::tcltest::AcceptScript {script} {
    if {![info complete $script]} {
        error "invalid Tcl script: $script"
    }
    return $script
}

proc ::tcltest::AcceptForced {constraints} {
    foreach constraint $constraints {
        testConstraint $constraint 1
    }
    return $constraints
}

proc ::tcltest::AcceptVerbosity {value} {
    set levels {p pass b body s skip t start e error l line m msec u usec}
    if {[llength $value] != 1 || [lindex $value 0] in [dict values $levels]} {
        return $value
    }
    set named {}
    foreach letter [split $value {}] {
        if {[dict exists $levels $letter]} {
            lappend named [dict get $levels $letter]
        }
    }
    return $named
}

proc ::tcltest::AcceptDirectory {path} {
    set path [file join [pwd] $path]
    if {![file exists $path]} {
        error "\"$path\" does not exist"
    } elseif {![file isdirectory $path]} {
        error "\"$path\" is not a directory"
    } elseif {![file readable $path]} {
        error "\"$path\" is not readable"
    }
    return $path
}

proc ::tcltest::AcceptScratch {path} {
    if {![file exists $path]} {
        file mkdir $path
    }
    set path [AcceptDirectory $path]
    if {![file writable $path]} {
        error "\"$path\" is not writeable"
    }
    NoteExistingFiles $path
    return $path
}

proc ::tcltest::AcceptLoadFile {path} {
    if {$path eq ""} {
        return
    }
    set path [file join [temporaryDirectory] $path]
    if {![file readable $path]} {
        error "\"$path\" is not readable"
    }
    set channel [open $path]
    variable loadScript [read $channel]
    close $channel
    return $path
}

proc ::tcltest::AcceptOutFile {path} {
    Redirect outputChannel $path
}

proc ::tcltest::AcceptErrorFile {path} {
    Redirect errorChannel $path
}

# Points a channel variable at a standard channel or a file, and returns the name of that target.
proc ::tcltest::Redirect {name target} {
    variable OpenedChannels
    set channel $target
    if {$target ni {stdout stderr}} {
        set target [file join [temporaryDirectory] $target]
        set channel [open $target a]
        fconfigure $channel -buffering line
    }
    if {[dict exists $OpenedChannels $name]} {
        close [dict get $OpenedChannels $name]
        dict unset OpenedChannels $name
    }
    if {$channel ne $target} {
        dict set OpenedChannels $name $channel
    }
    set ::tcltest::$name $channel
    return $target
}

proc ::tcltest::Channel {name target} {
    variable ArgvPending
    if {$ArgvPending} {
        ApplyArgv
    }
    if {$target ne ""} {
        Redirect $name $target
    }
    set ::tcltest::$name
}

proc ::tcltest::outputChannel {{filename ""}} {
    Channel outputChannel $filename
}

proc ::tcltest::errorChannel {{filename ""}} {
    Channel errorChannel $filename
}

proc ::tcltest::interpreter {{interp ""}} {
    variable tcltest
    if {$interp ne ""} {
        set tcltest $interp
    }
    return $tcltest
}

proc ::tcltest::testConstraint {constraint {value ""}} {
    variable testConstraints
    variable ConstraintScripts
    if {$value ne ""} {
        if {[catch {AcceptBoolean $value} problem]} {
            return -code error $problem
        }
        return [set testConstraints($constraint) $value]
    }
    if {![info exists testConstraints($constraint)]} {
        set holds 0
        if {[info exists ConstraintScripts($constraint)]
                && [catch {AcceptBoolean [namespace eval ::tcltest $ConstraintScripts($constraint)]} holds]} {
            set holds 0
        }
        set testConstraints($constraint) $holds
    }
    return $testConstraints($constraint)
}

# Gives a constraint a script that decides it on first use. A script that fails means false.
proc ::tcltest::ConstraintInitializer {constraint script} {
    variable ConstraintScripts
    set ConstraintScripts($constraint) $script
}

proc ::tcltest::InitConstraints {} {
    variable ConstraintScripts
    foreach constraint [array names ConstraintScripts] {
        testConstraint $constraint
    }
}

proc ::tcltest::HasPrograms {args} {
    foreach program $args {
        if {[auto_execok $program] eq ""} {
            return 0
        }
    }
    expr {[testConstraint unix] && [testConstraint exec]}
}

proc ::tcltest::CanPipeToInterpreter {} {
    set pipe [open |[list [interpreter]] w]
    puts $pipe exit
    close $pipe
    return 1
}

array set ::tcltest::ConstraintScripts {
    unix             {string equal $::tcl_platform(platform) unix}
    win              {string equal $::tcl_platform(platform) windows}
    mac              {string equal $::tcl_platform(platform) macintosh}
    nt               {string equal $::tcl_platform(os) {Windows NT}}
    95               {string equal $::tcl_platform(os) {Windows 95}}
    98               {string equal $::tcl_platform(os) {Windows 98}}
    pc               {testConstraint win}
    unixOnly         {testConstraint unix}
    winOnly          {testConstraint win}
    pcOnly           {testConstraint win}
    macOnly          {testConstraint mac}
    unixOrWin        {expr {[testConstraint unix] || [testConstraint win]}}
    macOrWin         {expr {[testConstraint mac] || [testConstraint win]}}
    macOrUnix        {expr {[testConstraint mac] || [testConstraint unix]}}
    unixOrPc         {testConstraint unixOrWin}
    macOrPc          {testConstraint macOrWin}
    tempNotUnix      {expr {![testConstraint unix]}}
    tempNotWin       {expr {![testConstraint win]}}
    tempNotMac       {expr {![testConstraint mac]}}
    tempNotPc        {testConstraint tempNotWin}
    unixCrash        {testConstraint tempNotUnix}
    winCrash         {testConstraint tempNotWin}
    pcCrash          {testConstraint tempNotWin}
    macCrash         {testConstraint tempNotMac}
    emptyTest        {expr 0}
    knownBug         {expr 0}
    nonPortable      {expr 0}
    userInteraction  {expr 0}
    hasIsoLocale     {expr 0}
    singleTestInterp {singleProcess}
    interactive      {expr {[info exists ::tcl_interactive] && $::tcl_interactive}}
    root             {expr {[testConstraint unix] && $::tcl_platform(user) in {root {}}}}
    notRoot          {expr {![testConstraint root]}}
    eformat          {string equal [format %g 5e-5] 5e-05}
    exec             {llength [info commands ::exec]}
    socket           {llength [info commands ::socket]}
    nonBlockFiles    {llength [info commands ::fconfigure]}
    asyncPipeClose   {testConstraint exec}
    unixExecs        {HasPrograms cat echo sh wc rm sleep fgrep ps chmod mkdir}
    stdio            {CanPipeToInterpreter}
}

proc ::tcltest::DefineOptions {} {
    variable Options
    foreach {option definition} $Options {
        lassign $definition name - default
        set ::tcltest::$name $default
        if {$option ne "-constraints"} {
            proc $name args "Shortcut $option {*}\$args"
        }
    }
    # A parent interpreter may have chosen the channels before it loaded the package.
    foreach {name default} {outputChannel stdout errorChannel stderr} {
        if {![info exists ::tcltest::$name]} {
            set ::tcltest::$name $default
        }
    }
    variable tcltest {}
    catch {set tcltest [info nameofexecutable]}
}

::tcltest::DefineOptions
