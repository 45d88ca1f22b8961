<#-- Becomes META-INF/distrep/THIRD-PARTY.txt in the runnable jar. NoticesIT checks it against the jar. -->
Third-party notices
===================

The runnable jar of distrep bundles the software below, unchanged, each part under its own licence.


Java libraries
--------------

<#list dependencyMap as entry>
<#assign library = entry.getKey()/>
${library.groupId}:${library.artifactId}:${library.version}
    ${entry.getValue()?join(" or ")}<#if library.url??>, ${library.url}</#if>
</#list>

Protocol Buffers is copyright 2008 Google Inc. JLine (BSD-3-Clause) is copyright the original author
or authors. The progress bar is copyright Tongfei Chen. JNA is used under Apache-2.0. JTS is
copyright Vivid Solutions, Martin Davis and others, and is used under EPL-2.0. Jackson
includes FastDoubleParser and Schubfach (both MIT); META-INF/NOTICE in this jar has their notices,
with those of Jackson and Apache Commons.


Native code
-----------

The names in brackets are those of the files in the jar. Each address has the source code. The
OR-Tools source gives the version of each library that it builds, in cmake/dependencies, and its
changes to them, in patches.

OR-Tools [ortools jniortools]
    Apache-2.0, copyright 2010-2025 Google LLC, https://github.com/google/or-tools
    It includes:
    - Eigen: MPL-2.0, copyright Gael Guennebaud, Benoit Jacob and others,
      https://gitlab.com/libeigen/eigen
    - fast-hash: MIT, copyright 2012 Zilong Tan
    - on Windows, COIN-OR (below)
Abseil [absl abseil_dll]
    Apache-2.0, copyright The Abseil Authors and Google Inc., https://github.com/abseil/abseil-cpp
Protocol Buffers [protobuf]
    BSD-3-Clause, copyright 2008 Google Inc., https://github.com/protocolbuffers/protobuf
utf8_range [utf8_validity]
    MIT, copyright 2019 Yibo Cai and 2022 Google LLC, https://github.com/protocolbuffers/protobuf
RE2 [re2]
    BSD-3-Clause, copyright 2009 The RE2 Authors, https://github.com/google/re2
    It includes:
    - UTF-8 routines: the Lucent notice, copyright 2002 Lucent Technologies
HiGHS [highs]
    MIT, copyright 2024 and 2025 HiGHS, https://github.com/ERGO-Code/HiGHS
    It includes:
    - BASICLU and IPX: MIT, copyright 2016-2019 ERGO-Code
    - cuPDLP-C: MIT, copyright 2023 COPT-Public
    - Feasibility Jump: MIT, copyright 2022 SINTEF
    - FilereaderLP: MIT, copyright 2020 Michael Feldmeier
    - pdqsort: Zlib, copyright 2021 Orson Peters
SCIP and SoPlex [scip]
    Apache-2.0, copyright Zuse Institute Berlin (ZIB), https://github.com/scipopt
    They include:
    - Boost: BSL-1.0, https://github.com/boostorg/boost
    - {fmt}: MIT, copyright 2012 - present Victor Zverovich
    - TCLIQUE: Apache-2.0, copyright 1996-2025 Zuse Institute Berlin (ZIB)
    - TinyCThread: Zlib, copyright 2012 Marcus Geelnard and 2013-2016 Evan Nemerson
    - zstr: MIT, copyright 2015 Matei David, Ontario Institute for Cancer Research
COIN-OR [Cbc CbcSolver Cgl Clp ClpSolver CoinUtils Osi OsiCbc OsiClp]
    EPL-1.0 and EPL-2.0, copyright International Business Machines Corporation and others,
    https://github.com/coin-or
    Cbc, Cgl, Clp, CoinUtils and Osi each come with both licences. OR-Tools builds them from the
    forks of the same names at https://github.com/Mizux
zlib [z zlib1]
    Zlib, copyright 1995-2024 Jean-loup Gailly and Mark Adler, https://github.com/madler/zlib
bzip2 [bz2]
    bzip2-1.0.6, copyright Julian Seward, Federico Mena Quintero and Micah Snyder,
    https://gitlab.com/bzip2/bzip2
JNA [jnidispatch]
    As its Java library above.
    It includes:
    - libffi: MIT, copyright Anthony Green, Red Hat, Inc and others
JLine [jlinenative]
    As its Java library above, with C source under Apache-2.0, copyright the original author(s),
    https://github.com/jline/jline3


Licence texts
-------------

Apache-2.0          META-INF/LICENSE.txt in this jar
BSD-3-Clause        below
BSL-1.0             META-INF/FastDoubleParser-ThirdParty-LICENSE in this jar
bzip2-1.0.6         https://spdx.org/licenses/bzip2-1.0.6.html
EPL-1.0             https://www.eclipse.org/legal/epl-v10.html
EPL-2.0             META-INF/LICENSE.md in this jar
LGPL-2.1-or-later   META-INF/LGPL2.1 in this jar
Lucent notice       below
MIT                 below
MPL-2.0             https://www.mozilla.org/MPL/2.0/
Zlib                https://zlib.net/zlib_license.html

MIT and BSD-3-Clause apply with the copyright holders named above.

MIT

Permission is hereby granted, free of charge, to any person obtaining a copy
of this software and associated documentation files (the "Software"), to deal
in the Software without restriction, including without limitation the rights
to use, copy, modify, merge, publish, distribute, sublicense, and/or sell
copies of the Software, and to permit persons to whom the Software is
furnished to do so, subject to the following conditions:

The above copyright notice and this permission notice shall be included in all
copies or substantial portions of the Software.

THE SOFTWARE IS PROVIDED "AS IS", WITHOUT WARRANTY OF ANY KIND, EXPRESS OR
IMPLIED, INCLUDING BUT NOT LIMITED TO THE WARRANTIES OF MERCHANTABILITY,
FITNESS FOR A PARTICULAR PURPOSE AND NONINFRINGEMENT. IN NO EVENT SHALL THE
AUTHORS OR COPYRIGHT HOLDERS BE LIABLE FOR ANY CLAIM, DAMAGES OR OTHER
LIABILITY, WHETHER IN AN ACTION OF CONTRACT, TORT OR OTHERWISE, ARISING FROM,
OUT OF OR IN CONNECTION WITH THE SOFTWARE OR THE USE OR OTHER DEALINGS IN THE
SOFTWARE.

BSD-3-Clause

Redistribution and use in source and binary forms, with or without
modification, are permitted provided that the following conditions are met:

1. Redistributions of source code must retain the above copyright notice, this
   list of conditions and the following disclaimer.
2. Redistributions in binary form must reproduce the above copyright notice,
   this list of conditions and the following disclaimer in the documentation
   and/or other materials provided with the distribution.
3. Neither the name of the copyright holder nor the names of its contributors
   may be used to endorse or promote products derived from this software
   without specific prior written permission.

THIS SOFTWARE IS PROVIDED BY THE COPYRIGHT HOLDERS AND CONTRIBUTORS "AS IS" AND
ANY EXPRESS OR IMPLIED WARRANTIES, INCLUDING, BUT NOT LIMITED TO, THE IMPLIED
WARRANTIES OF MERCHANTABILITY AND FITNESS FOR A PARTICULAR PURPOSE ARE
DISCLAIMED. IN NO EVENT SHALL THE COPYRIGHT HOLDER OR CONTRIBUTORS BE LIABLE FOR
ANY DIRECT, INDIRECT, INCIDENTAL, SPECIAL, EXEMPLARY, OR CONSEQUENTIAL DAMAGES
(INCLUDING, BUT NOT LIMITED TO, PROCUREMENT OF SUBSTITUTE GOODS OR SERVICES;
LOSS OF USE, DATA, OR PROFITS; OR BUSINESS INTERRUPTION) HOWEVER CAUSED AND ON
ANY THEORY OF LIABILITY, WHETHER IN CONTRACT, STRICT LIABILITY, OR TORT
(INCLUDING NEGLIGENCE OR OTHERWISE) ARISING IN ANY WAY OUT OF THE USE OF THIS
SOFTWARE, EVEN IF ADVISED OF THE POSSIBILITY OF SUCH DAMAGE.

Lucent notice

The authors of this software are Rob Pike and Ken Thompson.
Copyright (c) 2002 by Lucent Technologies.

Permission to use, copy, modify, and distribute this software for any
purpose without fee is hereby granted, provided that this entire notice
is included in all copies of any software which is or includes a copy
or modification of this software and in all copies of the supporting
documentation for such software.

THIS SOFTWARE IS BEING PROVIDED "AS IS", WITHOUT ANY EXPRESS OR IMPLIED
WARRANTY. IN PARTICULAR, NEITHER THE AUTHORS NOR LUCENT TECHNOLOGIES MAKE ANY
REPRESENTATION OR WARRANTY OF ANY KIND CONCERNING THE MERCHANTABILITY
OF THIS SOFTWARE OR ITS FITNESS FOR ANY PARTICULAR PURPOSE.
