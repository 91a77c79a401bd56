# tcltest, part 4 of 4: the test command. Compatible with tcltest 2.5.
# A passing test needs core commands only, so that it runs on builds with features left out.

namespace eval ::tcltest {
    variable Version 2.5.5
    variable version [info tclversion]
    variable patchLevel [info patchlevel]
    variable testLevel 0
    variable CustomMatch
    array set CustomMatch {exact {::string equal} glob {::string match} regexp {::regexp --}}
    variable Attributes {-body -cleanup -constraints -errorCode -errorOutput -match -output -result -returnCodes -setup}
    variable Captured {}

    namespace export bytestring cleanupTests configure customMatch debug errorChannel errorFile getMatchingFiles \
        interpreter limitConstraints loadFile loadScript loadTestedCommands mainThread makeDirectory makeFile match \
        matchDirectories matchFiles normalizeMsg normalizePath outputChannel outputFile preserveCore removeDirectory \
        removeFile restoreState runAllTests saveState singleProcess skip skipDirectories skipFiles \
        temporaryDirectory test testConstraint testsDirectory threadReap verbose viewFile workingDirectory
}

# The seam. A sweep replaces BeginTest and EndTest, which bracket each outermost test: the first may turn it down, and
# the second hears passed, failed or skipped. The sweep also defines Measure, and calls RunThroughMeasure.
proc ::tcltest::BeginTest {name} {
    return 1
}

proc ::tcltest::EndTest {outcome reason} {}

# From now on each setup, body and cleanup is handed to Measure, to evaluate in the frame that it is called in.
proc ::tcltest::RunThroughMeasure {} {
    proc RunTest {script} {
        list [catch {uplevel 1 [list ::tcltest::Measure $script]} result] $result
    }
}

# Suites that test [info frame] know these two procedures by heart: their depth, and the name and uplevel of the second.
proc ::tcltest::Eval {script} {
    uplevel 1 [list ::tcltest::RunTest $script]
}

proc ::tcltest::RunTest {script} {
    list [catch {uplevel 1 $script} result] $result
}

proc ::tcltest::test {name description args} {
    variable ArgvPending
    variable testLevel
    if {$ArgvPending} {
        ApplyArgv
    }
    if {[llength $args] == 1} {
        set args [uplevel 1 [list ::tcltest::SubstituteBlock [lindex $args 0]]]
    }
    set test [ParseTest $args]
    if {$testLevel == 0 && ![BeginTest $name]} {
        return
    }
    set obstacle [Obstacle $name [dict get $test -constraints]]
    if {$obstacle ne ""} {
        return [Skipped $name $obstacle]
    }

    incr testLevel
    set problems {}
    set ran {}
    if {[dict get $test -setup] ne ""} {
        set problems [PhaseProblems setup [uplevel 1 [list ::tcltest::Eval [dict get $test -setup]]]]
    }
    if {![llength $problems]} {
        set started [BeforeBody $name $test]
        set ran [uplevel 1 [list ::tcltest::Eval [dict get $test -body]]]
        set ran [AfterBody $name $test $started {*}$ran]
    }
    set late {}
    if {[dict get $test -cleanup] ne ""} {
        set late [PhaseProblems cleanup [uplevel 1 [list ::tcltest::Eval [dict get $test -cleanup]]]]
    }
    incr testLevel -1

    if {[dict exists $ran skipped]} {
        return [Skipped $name [dict get $ran skipped]]
    }
    if {[llength $ran]} {
        set problems [BodyProblems $test $ran]
    }
    Finished $name $description $test [list {*}$problems {*}$late]
}

# Returns the attributes of a test as a dictionary, with defaults filled in.
proc ::tcltest::ParseTest {words} {
    variable Attributes
    variable CustomMatch
    set test {-constraints {} -setup {} -body {} -cleanup {} -result {} -match exact -returnCodes {0 2} -errorCode *}
    if {[llength $words] && [string index [lindex $words 0] 0] ne "-"} {
        if {[llength $words] == 3} {
            dict set test -constraints [lindex $words 0]
        } elseif {[llength $words] != 2} {
            return -level 2 -code error {wrong # args: should be "test name desc ?options?"}
        }
        dict set test -body [lindex $words end-1]
        return [dict set test -result [lindex $words end]]
    }
    foreach {attribute value} $words {
        if {$attribute ni $Attributes} {
            return -level 2 -code error "bad option \"$attribute\": must be [OneOf $Attributes]"
        }
        if {$attribute eq "-returnCodes"} {
            set value [string map -nocase {ok 0 normal 0 error 1 return 2 break 3 continue 4} $value]
        }
        dict set test $attribute $value
    }
    if {![info exists CustomMatch([dict get $test -match])]} {
        set modes [OneOf [lsort [array names CustomMatch]]]
        return -level 2 -code error "bad -match value \"[dict get $test -match]\": must be $modes"
    }
    if {[dict get $test -errorCode] ne "*" && 1 ni [dict get $test -returnCodes]} {
        dict set test -returnCodes 1
    }
    return $test
}

# Turns a braced block of attributes into words, substituting as a command line would in the caller's frame.
proc ::tcltest::SubstituteBlock {block} {
    variable Attributes
    set words {}
    set pending ""
    foreach line [split $block \n] {
        append pending $line \n
        if {[info complete $pending]} {
            lappend words {*}[uplevel 1 "::list $pending"]
            set pending ""
        }
    }
    if {[llength $words] && [lindex $words 0] ni $Attributes} {
        return -level 2 -code error "bad option \"[lindex $words 0]\": must be [OneOf $Attributes]"
    }
    return $words
}

# Returns why a test is not to run, or the empty string.
proc ::tcltest::Obstacle {name constraints} {
    variable skip
    variable match
    variable limitConstraints
    variable constraintsSpecified
    if {$skip ne "" && [MatchesAny $skip $name]} {
        return userSpecifiedSkip
    }
    if {$match ne "*" && $match ne "" && ![MatchesAny $match $name]} {
        return userSpecifiedNonMatch
    }
    set constraints [string trim $constraints]
    if {$constraints eq ""} {
        return [expr {$limitConstraints ? "userSpecifiedLimitConstraint" : ""}]
    }
    if {[string match {*[$\[]*} $constraints]} {
        return [UnlessTrue $constraints $constraints]
    }
    if {![string is wordchar [string map {. {} : {} " " {} \t {} \n {} \r {}} $constraints]]} {
        return [UnlessTrue [ConstraintExpression $constraints] $constraints]
    }
    foreach constraint $constraints {
        if {![testConstraint $constraint] || ($limitConstraints && $constraint ni $constraintsSpecified)} {
            return $constraint
        }
    }
}

proc ::tcltest::UnlessTrue {expression obstacle} {
    if {[catch {AcceptBoolean [uplevel #0 [list ::expr $expression]]} holds] || !$holds} {
        return $obstacle
    }
}

# Replaces each name in an expression such as {unix && !root} by the value of that constraint.
proc ::tcltest::ConstraintExpression {constraints} {
    set expression ""
    set name ""
    foreach character [split "$constraints " {}] {
        if {$character eq "." || [string is wordchar $character]} {
            append name $character
            continue
        }
        if {$name ne ""} {
            append expression [testConstraint $name]
            set name ""
        }
        append expression $character
    }
    return $expression
}

# Ends the running test's body, and has the test counted as skipped.
proc ::tcltest::Skip {reason} {
    return -code error -errorcode {TCLTEST SKIP} $reason
}

proc ::tcltest::BeforeBody {name test} {
    variable verbose
    variable debug
    if {$debug >= 3} {
        puts "Running $name"
    }
    if {"start" in $verbose} {
        Print "---- $name start"
        flush [outputChannel]
    }
    if {[dict exists $test -output] || [dict exists $test -errorOutput]} {
        StartCapture
    }
    if {"usec" in $verbose || "msec" in $verbose} {
        clock microseconds
    }
}

# Returns what the body did, as a dictionary. This must be noted before the cleanup script can disturb it.
proc ::tcltest::AfterBody {name test started code result} {
    set ran [list code $code result $result]
    if {$code == 1} {
        lappend ran {*}[LastError]
        if {[dict get $ran errorCode] eq "TCLTEST SKIP"} {
            lappend ran skipped $result
        }
    }
    if {[dict exists $test -output] || [dict exists $test -errorOutput]} {
        lappend ran {*}[StopCapture]
    }
    if {$started ne ""} {
        PrintTime $name [expr {[clock microseconds] - $started}]
    }
    return $ran
}

proc ::tcltest::LastError {} {
    # Some tests unset these variables, or turn them into arrays.
    set error {errorInfo {} errorCode {}}
    foreach name {errorInfo errorCode} {
        if {[info exists ::$name] && ![array exists ::$name]} {
            dict set error $name [set ::$name]
        }
    }
    return $error
}

proc ::tcltest::PrintTime {name microseconds} {
    variable verbose
    if {"usec" in $verbose} {
        Print "++++ $name took $microseconds \u00b5s"
    }
    if {"msec" in $verbose} {
        Print "++++ $name took [expr {round($microseconds / 1000.0)}] ms"
    }
}

# Captured holds one dictionary of output for each nested test that is capturing.
proc ::tcltest::StartCapture {} {
    variable Captured
    if {![llength $Captured] && [llength [info commands ::puts]]} {
        rename ::puts ::tcltest::RealPuts
        proc ::puts args {::tcltest::CapturingPuts $args}
    }
    lappend Captured {-output {} -errorOutput {}}
}

proc ::tcltest::StopCapture {} {
    variable Captured
    set output [lindex $Captured end]
    set Captured [lrange $Captured 0 end-1]
    if {![llength $Captured] && [llength [info commands ::tcltest::RealPuts]]} {
        rename ::puts {}
        rename ::tcltest::RealPuts ::puts
    }
    return $output
}

proc ::tcltest::CapturingPuts {words} {
    variable Captured
    variable outputChannel
    variable errorChannel
    set bare [expr {[llength $words] > 1 && [lindex $words 0] eq "-nonewline"}]
    set operands [lrange $words $bare end]
    set channel [expr {[llength $operands] == 1 ? "stdout" : [lindex $operands 0]}]
    if {[llength $operands] > 2 || $channel ni [list stdout stderr $outputChannel $errorChannel]} {
        return [RealPuts {*}$words]
    }
    set stream [expr {$channel in [list stdout $outputChannel] ? "-output" : "-errorOutput"}]
    set output [lindex $Captured end]
    dict append output $stream [lindex $operands end] [expr {$bare ? "" : "\n"}]
    lset Captured end $output
    return
}

proc ::tcltest::customMatch {mode script} {
    variable CustomMatch
    if {![info complete $script]} {
        return -code error "invalid customMatch script; can't evaluate after completion"
    }
    set CustomMatch($mode) $script
}

# A problem is one paragraph of a failure report.
proc ::tcltest::PhaseProblems {phase ran} {
    if {[lindex $ran 0] != 0} {
        list "Test $phase failed:\n[lindex $ran 1]" {*}[ErrorDetails [LastError] ($phase)]
    }
}

proc ::tcltest::ErrorDetails {error {suffix ""}} {
    variable verbose
    if {"error" in $verbose && [dict exists $error errorInfo]} {
        list "errorInfo$suffix: [dict get $error errorInfo]" "errorCode$suffix: [dict get $error errorCode]"
    }
}

proc ::tcltest::BodyProblems {test ran} {
    set mode [dict get $test -match]
    set code [dict get $ran code]
    if {$code ni [dict get $test -returnCodes]} {
        set problems [list "[DescribeCode $code]; Return code was: $code" \
            "Return code should have been one of: [dict get $test -returnCodes]" {*}[ErrorDetails $ran]]
    } else {
        set problems [Mismatch Result $mode [dict get $test -result] [dict get $ran result]]
        if {$code == 1 && ![string match [dict get $test -errorCode] [dict get $ran errorCode]]} {
            lappend problems "Error code was: '[dict get $ran errorCode]'" \
                "Error code should have been: '[dict get $test -errorCode]'"
        }
    }
    if {[dict exists $ran -output]} {
        foreach {stream label} {-output Output -errorOutput {Error output}} {
            if {[dict exists $test $stream]} {
                lappend problems {*}[Mismatch $label $mode [dict get $test $stream] [dict get $ran $stream]]
            }
        }
    }
    return $problems
}

proc ::tcltest::DescribeCode {code} {
    switch -- $code {
        0 {return "Test completed normally"}
        1 {return "Test generated error"}
        2 {return "Test generated return exception"}
        3 {return "Test generated break exception"}
        4 {return "Test generated continue exception"}
        default {return "Test generated exception"}
    }
}

proc ::tcltest::Mismatch {label mode expected actual} {
    variable CustomMatch
    set matcher $CustomMatch($mode)
    if {$matcher eq "::string equal"} {
        set matches [string equal $expected $actual]
    } elseif {[catch {AcceptBoolean [uplevel #0 $matcher [list $expected $actual]]} matches]} {
        return [list "Error testing [string tolower $label]: $matches"]
    }
    if {!$matches} {
        list "$label was:\n$actual" "$label should have been ($mode matching):\n$expected"
    }
}

proc ::tcltest::Skipped {name obstacle} {
    variable testLevel
    variable verbose
    variable debug
    set byRequest [string match userSpecified* $obstacle]
    if {"skip" in $verbose && !$byRequest} {
        Print "++++ $name SKIPPED: $obstacle"
    }
    if {$testLevel == 0} {
        incr ::tcltest::numTests(Total)
        incr ::tcltest::numTests(Skipped)
        if {!$byRequest || $debug > 0} {
            incr ::tcltest::skippedBecause($obstacle)
        }
        EndTest skipped $obstacle
    }
    return
}

proc ::tcltest::Finished {name description test problems} {
    variable testLevel
    variable verbose
    variable numTests
    variable preserveCore
    if {$preserveCore && [CheckForCore $name]} {
        lappend problems "Core file produced while running test!"
    }
    if {[llength $problems]} {
        variable currentFailure true
        PrintFailure $name $description $test $problems
    }
    if {$testLevel > 0} {
        return
    }
    incr numTests(Total)
    if {[llength $problems]} {
        incr numTests(Failed)
        EndTest failed [join $problems \n]
    } else {
        incr numTests(Passed)
        if {"pass" in $verbose} {
            Print "++++ $name PASSED"
        }
        EndTest passed ""
    }
    return
}

proc ::tcltest::PrintFailure {name description test problems} {
    variable verbose
    set title "$name [string trim $description]"
    Print \n
    if {"line" in $verbose} {
        # Three frames up is the call of [test].
        set caller [info frame -3]
        if {[dict exists $caller file]} {
            Print "[dict get $caller file]:[dict get $caller line]: error: test failed: $title"
        }
    }
    Print "==== $title FAILED"
    if {"body" in $verbose} {
        Print "==== Contents of test case:\n[dict get $test -body]"
    }
    Print "---- [join $problems "\n---- "]\n==== $name FAILED\n"
}

if {[info exists ::env(TCLTEST_OPTIONS)]} {
    ::tcltest::configure {*}$::env(TCLTEST_OPTIONS)
}
if {[llength [info commands ::package]]} {
    package provide tcltest $::tcltest::Version
}
