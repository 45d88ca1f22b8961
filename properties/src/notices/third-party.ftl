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

Protocol Buffers is copyright Google Inc. JLine is copyright its original authors. The progress bar
is copyright Tongfei Chen. JNA is used under the Apache License; its native part includes libffi
(MIT, copyright Anthony Green, Red Hat, Inc. and others).


Native code
-----------

The names in brackets are those of the files in the jar. Each address has the source code.

OR-Tools [ortools jniortools]
    Apache-2.0, Google LLC, https://github.com/google/or-tools
    It includes Eigen (MPL-2.0, https://gitlab.com/libeigen/eigen).
Abseil [absl abseil_dll]
    Apache-2.0, The Abseil Authors, https://github.com/abseil/abseil-cpp
Protocol Buffers [protobuf]
    BSD-3-Clause, copyright Google Inc., https://github.com/protocolbuffers/protobuf
utf8_range [utf8_validity]
    MIT, copyright 2019 Yibo Cai and 2022 Google LLC, https://github.com/protocolbuffers/protobuf
RE2 [re2]
    BSD-3-Clause, copyright The RE2 Authors, https://github.com/google/re2
HiGHS [highs]
    MIT, copyright the HiGHS authors, https://github.com/ERGO-Code/HiGHS
    It includes cuPDLP-C (MIT, copyright its authors), pdqsort (Zlib, Orson Peters) and zstr (MIT,
    copyright Matei David).
SCIP and SoPlex [scip]
    Apache-2.0, Zuse Institute Berlin, https://github.com/scipopt
    They include Boost (BSL-1.0), {fmt} (MIT, copyright Victor Zverovich and contributors), zstr
    (MIT, copyright Matei David) and TinyCThread (Zlib, Marcus Geelnard and Evan Nemerson).
COIN-OR [Cbc CbcSolver Cgl Clp ClpSolver CoinUtils Osi OsiCbc OsiClp]
    EPL-2.0, the COIN-OR Foundation, IBM and others, https://github.com/coin-or
zlib [z zlib1]
    Zlib, copyright 1995-2024 Jean-loup Gailly and Mark Adler, https://zlib.net
bzip2 [bz2]
    bzip2-1.0.6, copyright Julian Seward, https://sourceware.org/bzip2
JNA [jnidispatch] and JLine [jlinenative]
    As their Java libraries above.


Licence texts
-------------

Apache-2.0    META-INF/LICENSE.txt in this jar
EPL-2.0       META-INF/LICENSE.md in this jar
MPL-2.0       https://www.mozilla.org/MPL/2.0/
BSL-1.0       https://www.boost.org/LICENSE_1_0.txt
Zlib          https://zlib.net/zlib_license.html
bzip2-1.0.6   https://spdx.org/licenses/bzip2-1.0.6.html

The next two apply with the copyright holders named above.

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
