import sys

from normativ.cli.main import main

sys.exit(main())
