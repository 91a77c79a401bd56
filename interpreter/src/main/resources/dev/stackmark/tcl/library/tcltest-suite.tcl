# tcltest, part 3 of 4: totals, summaries, and running many files.

namespace eval ::tcltest {
    variable numTests
    array set numTests {Total 0 Passed 0 Skipped 0 Failed 0}
    variable skippedBecause
    array set skippedBecause {}
    variable createdNewFiles
    array set createdNewFiles {}
    variable numTestFiles 0
    variable failFiles {}
    variable currentFailure false
    # False while runAllTests is collecting totals, which cleanupTests then leaves alone.
    variable testSingleFile true
    variable originalEnv
    array set originalEnv [array get ::env]
}

proc ::tcltest::ScriptName {} {
    lindex [split [string map {\\ /} [info script]] /] end
}

# Builds without channels have no puts; their tests still run.
proc ::tcltest::Print {text} {
    variable outputChannel
    if {[llength [info commands ::puts]]} {
        puts $outputChannel $text
    }
}

proc ::tcltest::Warn {message} {
    Print "WARNING: $message"
}

proc ::tcltest::PrintError {message} {
    puts [errorChannel] "Error:  $message"
}

proc ::tcltest::DebugPuts {level message} {
    variable debug
    if {$debug >= $level} {
        puts $message
    }
}

proc ::tcltest::loadTestedCommands {} {
    uplevel 1 [loadScript]
}

# Suites may redefine this to add their own cleaning.
proc ::tcltest::cleanupTestsHook {} {}

proc ::tcltest::cleanupTests {{calledFromAllFile 0}} {
    variable testSingleFile
    variable createdNewFiles
    variable currentFailure
    variable failFiles
    variable numTestFiles
    cleanupTestsHook
    if {[llength [info commands ::tcltest::ReportToParent]]} {
        variable numTests
        variable skippedBecause
        ReportToParent [array get numTests] [array get skippedBecause]
        ResetTotals
        return
    }
    if {!$calledFromAllFile} {
        incr numTestFiles
        set strays [RemoveTemporaryFiles]
        if {[llength $strays]} {
            set createdNewFiles([ScriptName]) $strays
        }
        if {$currentFailure && [ScriptName] ni $failFiles} {
            lappend failFiles [ScriptName]
        }
        set currentFailure false
        RestoreEnvironment
    }
    if {$calledFromAllFile || $testSingleFile} {
        PrintSummary $calledFromAllFile
        ResetTotals
    }
    return
}

proc ::tcltest::RestoreEnvironment {} {
    variable originalEnv
    foreach name [array names ::env] {
        if {![info exists originalEnv($name)]} {
            unset ::env($name)
        }
    }
    foreach {name value} [array get originalEnv] {
        if {![info exists ::env($name)] || $::env($name) ne $value} {
            set ::env($name) $value
        }
    }
}

proc ::tcltest::PrintSummary {ofManyFiles} {
    variable numTests
    variable skippedBecause
    variable createdNewFiles
    variable numTestFiles
    variable failFiles
    outputChannel
    set line [ScriptName]:
    foreach count {Total Passed Skipped Failed} {
        append line \t $count \t $numTests($count)
    }
    Print $line
    if {$ofManyFiles} {
        Print "Sourced $numTestFiles Test Files."
        if {[llength $failFiles]} {
            Print "Files with failing tests: $failFiles"
        }
    }
    if {[array size skippedBecause]} {
        Print "Number of tests skipped for each constraint:"
        foreach constraint [lsort [array names skippedBecause]] {
            Print \t$skippedBecause($constraint)\t$constraint
        }
    }
    if {[array size createdNewFiles]} {
        Print "Warning: files left behind:"
        foreach file [lsort [array names createdNewFiles]] {
            Print \t$file:\t$createdNewFiles($file)
        }
    }
}

proc ::tcltest::ResetTotals {} {
    variable numTestFiles 0
    variable failFiles {}
    array set ::tcltest::numTests {Total 0 Passed 0 Skipped 0 Failed 0}
    array unset ::tcltest::skippedBecause *
    array unset ::tcltest::createdNewFiles *
}

proc ::tcltest::AddTotals {counts skips} {
    foreach {name count} $counts {
        incr ::tcltest::numTests($name) $count
    }
    foreach {constraint count} $skips {
        incr ::tcltest::skippedBecause($constraint) $count
    }
}

# Loads the package into a child interpreter, whose tests then count as this interpreter's.
proc ::tcltest::loadIntoChildInterpreter {child args} {
    variable Version
    interp eval $child [package ifneeded tcltest $Version]
    interp eval $child [list set ::argv $args]
    interp alias $child ::tcltest::ReportToParent {} ::tcltest::AddTotals
    if {[llength [info commands ::tcltest::Measure]]} {
        # A sweep has replaced the seam, and wants to see the child's tests too.
        interp alias $child ::tcltest::BeginTest {} ::tcltest::BeginTest
        interp alias $child ::tcltest::EndTest {} ::tcltest::EndTest
        interp alias $child ::tcltest::Measure {} ::tcltest::MeasureInChild $child
        interp eval $child ::tcltest::RunThroughMeasure
    }
    return
}

proc ::tcltest::loadIntoSlaveInterpreter {child args} {
    loadIntoChildInterpreter $child {*}$args
}

proc ::tcltest::MeasureInChild {child script} {
    Measure [list ::interp eval $child $script]
}

# The entries of a directory of one glob type that match some wanted pattern and no unwanted one.
proc ::tcltest::Select {directory types wanted unwanted} {
    lsort [lmap path [glob -nocomplain -directory $directory -types $types *] {
        if {![MatchesAny $wanted [file tail $path]] || [MatchesAny $unwanted [file tail $path]]} continue
        set path
    }]
}

proc ::tcltest::MatchesAny {patterns name} {
    foreach pattern $patterns {
        if {[string match $pattern $name]} {
            return 1
        }
    }
    return 0
}

proc ::tcltest::getMatchingFiles {args} {
    if {![llength $args]} {
        set args [list [testsDirectory]]
    }
    set files {}
    foreach directory $args {
        lappend files {*}[Select $directory f [matchFiles] [skipFiles]]
    }
    if {![llength $files]} {
        PrintError "No test files remain after applying your match and skip patterns!"
    }
    return $files
}

proc ::tcltest::NestedSuites {directory} {
    set suites {}
    foreach child [Select $directory d [matchDirectories] [skipDirectories]] {
        if {[file exists [file join $child all.tcl]]} {
            lappend suites $child
        }
        lappend suites {*}[NestedSuites $child]
    }
    return $suites
}

# Returns 1 when a test failed or a file ended in an error.
proc ::tcltest::runAllTests {{shell ""}} {
    variable numTests
    variable testSingleFile false
    interpreter $shell
    set root [testsDirectory]
    PrintConfiguration
    set broken {}
    foreach file [getMatchingFiles] {
        Print [file tail $file]
        flush [outputChannel]
        set run [expr {[singleProcess] ? [list ::source $file] : [list ::tcltest::RunInProcess $file]}]
        if {[catch {uplevel 1 $run} problem] == 1} {
            Print "Test file error: $problem"
            lappend broken [file tail $file]
        }
    }
    CheckForCore [ScriptName]
    Print "\nTests ended at [Now]"
    set failed [expr {$numTests(Failed) > 0 || [llength $broken] > 0}]
    cleanupTests 1
    if {[llength $broken]} {
        Print "\nTest files exiting with errors:  \n\n  [join $broken "\n\n  "]\n"
    }
    foreach suite [NestedSuites $root] {
        Print "[string repeat ~ 44]\n[file tail $suite] test began at [Now]\n"
        uplevel 1 [list ::source [file join $suite all.tcl]]
        Print "\n[file tail $suite] test ended at [Now]\n\n[string repeat ~ 44]"
    }
    return $failed
}

proc ::tcltest::Now {} {
    if {[llength [info commands ::clock]]} {
        clock format [clock seconds]
    }
}

proc ::tcltest::PrintConfiguration {} {
    Print "Tests running in interp:  [interpreter]"
    Print "Tests located in:  [testsDirectory]"
    Print "Tests running in:  [workingDirectory]"
    Print "Temporary files stored in [temporaryDirectory]"
    if {[singleProcess]} {
        Print "Test files sourced into current interpreter"
    } else {
        Print "Test files run in separate interpreters"
    }
    foreach {patterns label} [list \
            [skip] "Skipping tests that match" [match] "Running tests that match" \
            [skipFiles] "Skipping test files that match" [matchFiles] "Only running test files that match"] {
        if {[llength $patterns]} {
            Print "$label:  $patterns"
        }
    }
    Print "Tests began at [Now]"
}

# Runs one file in a process of its own. Its summary goes into the totals, and the rest of its output is passed on.
proc ::tcltest::RunInProcess {file} {
    variable numTestFiles
    variable failFiles
    incr numTestFiles
    set command [list [interpreter] $file]
    foreach option [configure] {
        if {$option ne "-outfile"} {
            lappend command $option [configure $option]
        }
    }
    set pipe [open |$command]
    set inSkipList 0
    while {[gets $pipe line] >= 0} {
        set fields [split $line \t]
        if {[string match "*:\tTotal\t*\tPassed\t*\tSkipped\t*\tFailed\t*" $line]} {
            AddTotals [lrange $fields end-7 end] {}
            if {[lindex $fields end] > 0} {
                lappend failFiles [file tail $file]
            }
        } elseif {$line eq "Number of tests skipped for each constraint:"} {
            set inSkipList 1
        } elseif {$inSkipList && [string match "\t\[0-9\]*\t*" $line]} {
            AddTotals {} [list [lindex $fields 2] [lindex $fields 1]]
        } else {
            set inSkipList 0
            Print $line
        }
    }
    close $pipe
}
